/** The stages in order, from a parsed source to classes or a jar. Internal. */
@NullMarked
package symbolc.pipeline;

import org.jspecify.annotations.NullMarked;
