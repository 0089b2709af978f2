/**
 * Plain machines that run a source one step at a time, and never touch the IR. They are the
 * reference for compiled code, the baseline of its benchmarks, and the debugger's engine. Internal.
 */
@NullMarked
package symbolc.interpret;

import org.jspecify.annotations.NullMarked;
