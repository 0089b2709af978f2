/**
 * Passes from IR to IR, all listed in {@link symbolc.opt.Passes}. Each takes a sorted graph, and
 * works out afresh whatever it needs to know. Internal.
 *
 * <p>They do what HotSpot cannot: turn the stack and the grid into locals, and remove checks that
 * only the whole program shows to be idle. Register allocation and unrolling are left to it.
 */
@NullMarked
package symbolc.opt;

import org.jspecify.annotations.NullMarked;
