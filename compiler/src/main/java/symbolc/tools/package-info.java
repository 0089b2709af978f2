/** What the tools share: progress, terminals, and files that are written whole. Internal. */
@NullMarked
package symbolc.tools;

import org.jspecify.annotations.NullMarked;
