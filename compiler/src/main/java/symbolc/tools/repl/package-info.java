/**
 * The REPL. Each line runs on a new machine of {@code symbolc.interpret}; what lasts is in the run
 * that they share, and in a {@link symbolc.tools.repl.Workspace}. Internal.
 */
@NullMarked
package symbolc.tools.repl;

import org.jspecify.annotations.NullMarked;
