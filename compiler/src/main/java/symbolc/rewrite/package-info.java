/**
 * The engine that a self-modifying program carries in its jar, with the parts of the compiler that
 * it reaches. Internal.
 */
@NullMarked
package symbolc.rewrite;

import org.jspecify.annotations.NullMarked;
