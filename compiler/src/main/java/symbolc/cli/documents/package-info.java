/** The files that the build generates for the distribution. Internal. */
@NullMarked
package symbolc.cli.documents;

import org.jspecify.annotations.NullMarked;
