/** A compiled program as text for people: Graphviz DOT, and a listing of bytecode. Internal. */
@NullMarked
package symbolc.tools.graph;

import org.jspecify.annotations.NullMarked;
