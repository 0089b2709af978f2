/** Symbolang, in two versions: Python's numbers between walls. Internal. */
@NullMarked
package symbolc.lang.symbolang;

import org.jspecify.annotations.NullMarked;
