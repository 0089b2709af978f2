/** Classes, and only the support classes that they reach, to a jar. Internal. */
@NullMarked
package symbolc.jar;

import org.jspecify.annotations.NullMarked;
