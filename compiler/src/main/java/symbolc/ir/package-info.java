/**
 * The control-flow graph that all languages share, with its printer, its verifier and the analyses
 * of its shape. Internal.
 *
 * <p>A block is a list of instructions and a terminator. An instruction is also the value that it
 * makes, and only its own block may use it. Whatever outlives a block is on the stack, in memory or
 * in a {@link symbolc.ir.Variable}. So the graph can be cut into methods between any two blocks.
 *
 * <pre>
 *   &gt;1-:|        %0 = pop
 *   ^   &lt;        %1 = subtract %0, 1
 *                push %1
 *                branch %1 ? b1 : b2
 * </pre>
 */
@NullMarked
package symbolc.ir;

import org.jspecify.annotations.NullMarked;
