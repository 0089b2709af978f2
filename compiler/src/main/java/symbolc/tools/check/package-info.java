/**
 * Finds faults without running a program, and shows diagnostics. Internal.
 *
 * <p>A {@link symbolc.tools.check.Flow} says what each step of a program does to what is known, and
 * {@code Paths} carries that along every path that can run. A fault is reported only if all those
 * paths agree on it.
 */
@NullMarked
package symbolc.tools.check;

import org.jspecify.annotations.NullMarked;
