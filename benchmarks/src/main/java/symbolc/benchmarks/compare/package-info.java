/**
 * Times whole processes of ours against a peer's, and checks that they print the same. Internal.
 */
@NullMarked
package symbolc.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
