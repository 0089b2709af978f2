/** ESY: words on a stack of integers of any size, with recursion as the only loop. Internal. */
@NullMarked
package symbolc.lang.esy;

import org.jspecify.annotations.NullMarked;
