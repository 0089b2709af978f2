/**
 * One HTML page that shows what a program does. The paths of control, a run and the compiled code
 * are each noted on the program's {@link symbolc.tools.report.Site}s, which the page then draws.
 * Its markup, style and scripts are resources of this package. Internal.
 */
@NullMarked
package symbolc.tools.report;

import org.jspecify.annotations.NullMarked;
