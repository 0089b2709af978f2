/** The commands: arguments in, one call, exit status out. Internal. */
@NullMarked
package symbolc.cli;

import org.jspecify.annotations.NullMarked;
