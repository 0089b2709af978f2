/** What every front end gives the rest of the compiler. Internal. */
@NullMarked
package symbolc.lang.syntax;

import org.jspecify.annotations.NullMarked;
