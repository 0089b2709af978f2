/**
 * The front end that all 2D languages share. Internal.
 *
 * <p>A {@link symbolc.lang.grid.Dialect} is a table from cells to commands. The walker visits every
 * reachable {@link symbolc.lang.grid.State}, and the lowering turns those into blocks. Here the 1
 * is two states, and the x is none:
 *
 * <pre>
 *    &gt;1v
 *   x ^&lt;
 * </pre>
 */
@NullMarked
package symbolc.lang.grid;

import org.jspecify.annotations.NullMarked;
