/** The list of languages. Each has a subpackage with its tables and its front end. Internal. */
@NullMarked
package symbolc.lang;

import org.jspecify.annotations.NullMarked;
