/**
 * The benchmark programs, written in Java. Each class is a whole program and goes into a jar alone,
 * so they share no code. They use no lambdas and no string concatenation, which would slow their
 * start. Internal.
 */
@NullMarked
package symbolc.benchmarks.plain;

import org.jspecify.annotations.NullMarked;
