/**
 * The public API of symbolc; start at {@link symbolc.Symbolc}. Every other package is internal, and
 * may change in any release.
 *
 * <p>Nothing here ends the JVM, touches its standard streams or keeps state between calls. Every
 * type is immutable, and may be used by many threads at once.
 */
@NullMarked
package symbolc;

import org.jspecify.annotations.NullMarked;
