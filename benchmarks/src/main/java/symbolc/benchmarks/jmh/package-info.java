/** The interpreter against both levels of compiled code, in a warm JVM. Internal. */
@NullMarked
package symbolc.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
