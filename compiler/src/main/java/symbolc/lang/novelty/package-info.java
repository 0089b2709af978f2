/** novelty: a checked tape of 256 cells, and jumps between matching tokens. Internal. */
@NullMarked
package symbolc.lang.novelty;

import org.jspecify.annotations.NullMarked;
