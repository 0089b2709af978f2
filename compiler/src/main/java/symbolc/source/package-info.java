/** Bytes to text or to a grid; positions; diagnostics. Internal. */
@NullMarked
package symbolc.source;

import org.jspecify.annotations.NullMarked;
