/** The programs and inputs that both kinds of benchmark use. Internal. */
@NullMarked
package symbolc.benchmarks;

import org.jspecify.annotations.NullMarked;
