package symbolc.ir;

import java.util.ArrayList;
import java.util.List;

/** Appends to one block after another, at a source position that the caller moves along. */
public class Builder {
  private final Graph graph;
  private Block block;
  private long at;

  public Builder(Graph graph) {
    this.graph = graph;
    this.block = graph.entry();
  }

  public final Graph graph() {
    return graph;
  }

  public final Block block() {
    return block;
  }

  public final void enter(Block block) {
    this.block = block;
  }

  public final long at() {
    return at;
  }

  public final void moveTo(long at) {
    this.at = at;
  }

  /** Returns a new block at the present position, and stays in the present one. */
  public final Block newBlock() {
    return graph.newBlock(at, block.heading());
  }

  public final Value emit(Op op, Type type, Value... operands) {
    return emit(op, type, List.of(operands));
  }

  /** Appends an operation that has no variable. A pass may override this to fold it instead. */
  public Value emit(Op op, Type type, List<Value> operands) {
    return block.append(op, type, operands, null, at);
  }

  public Value load(Variable variable) {
    return block.append(Op.LOAD, variable.type(), List.of(), variable, at);
  }

  public Value store(Variable variable, Value value) {
    return block.append(Op.STORE, Type.VOID, List.of(value), variable, at);
  }

  /** Appends an operation that gives no value. */
  public final void perform(Op op, Value... operands) {
    emit(op, Type.VOID, operands);
  }

  /** Appends an operation whose result has its operands' type. */
  public final Value binary(Op op, Value left, Value right) {
    return emit(op, left.type(), left, right);
  }

  public final Value convert(Value value, Type type) {
    return value.type() == type ? value : emit(Op.CONVERT, type, value);
  }

  public final void push(Value value) {
    perform(Op.PUSH, convert(value, graph.stack().type()));
  }

  public final void push(long value) {
    push(new Constant(graph.stack().type(), value));
  }

  public final Value pop() {
    return emit(Op.POP, graph.stack().type());
  }

  /** Pops a, pops b, and pushes b op a. */
  public final void combine(Op op) {
    Value a = pop();
    push(binary(op, pop(), a));
  }

  public final void duplicate() {
    Value top = pop();
    push(top);
    push(top);
  }

  public final void swap() {
    Value a = pop();
    Value b = pop();
    push(a);
    push(b);
  }

  public final void jump(Block target) {
    block.terminate(new Terminator.Jump(target));
  }

  /** Ends the block by whether a value of any type is zero. */
  public final void branch(Value value, Block nonZero, Block zero) {
    block.terminate(
        value.type() == Type.NUMBER
            ? new Terminator.Branch(emit(Op.NUMBER_IS_ZERO, Type.LONG, value), zero, nonZero)
            : new Terminator.Branch(value, nonZero, zero));
  }

  /** Ends the block by an INT that is an index into the targets. */
  public final void choose(Value index, List<Block> targets) {
    List<Terminator.Case> cases = new ArrayList<>();
    for (int key = 0; key < targets.size() - 1; key++) {
      cases.add(new Terminator.Case(key, targets.get(key)));
    }
    block.terminate(new Terminator.Switch(index, cases, targets.get(cases.size())));
  }

  /** Jumps to a new block, and goes on there. */
  public final void continueInNewBlock() {
    Block next = newBlock();
    jump(next);
    enter(next);
  }
}
