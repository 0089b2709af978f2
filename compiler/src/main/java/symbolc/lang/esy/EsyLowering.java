package symbolc.lang.esy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import symbolc.ir.Block;
import symbolc.ir.Builder;
import symbolc.ir.Constant;
import symbolc.ir.Graph;
import symbolc.ir.MemoryModel;
import symbolc.ir.Op;
import symbolc.ir.StackModel;
import symbolc.ir.Type;
import symbolc.ir.Value;
import symbolc.lang.syntax.Granularity;

/**
 * Turns tokens into blocks. A name that is bound late has a cell of memory, which holds the number
 * of its present definition, from 1.
 */
final class EsyLowering {
  private static final Value ROW = Constant.ofLong(0);

  private final EsyProgram program;
  private final Granularity granularity;
  private final Bindings bindings;
  private final Builder builder;
  private final WordLowering words;
  private final Calls calls;
  private final Map<Integer, Block> targets = new HashMap<>();
  private final Map<Word, Block> dispatchers = new HashMap<>();
  private int definition;

  private EsyLowering(EsyProgram program, Granularity granularity) {
    this.program = program;
    this.granularity = granularity;
    bindings = new Bindings(program);
    StackModel stack = new StackModel(Type.NUMBER, false, true);
    MemoryModel dictionary = MemoryModel.row(program.vocabulary());
    builder = new Builder(new Graph(stack, dictionary, positionOf(0), ""));
    words = new WordLowering(builder);
    calls = new Calls(program, bindings, builder);
  }

  static Graph lower(EsyProgram program, Granularity granularity) {
    EsyLowering lowering = new EsyLowering(program, granularity);
    lowering.builder.push(0);
    for (int token = 0; token < program.size(); ) {
      token = lowering.lowerToken(token);
    }
    lowering.calls.finish();
    lowering.builder.graph().sort();
    return lowering.builder.graph();
  }

  /** Lowers one token, and returns the next, in whose block it ends. */
  private int lowerToken(int token) {
    Word word = program.word(token);
    builder.moveTo(program.at(token));
    int next = token + 1;
    switch (word.meaning()) {
      case IF -> builder.branch(builder.pop(), blockOf(next), blockOf(program.after(token)));
      case ELSE -> builder.jump(blockOf(program.after(token)));
      case END_IF -> builder.jump(blockOf(next));
      case DEFINE -> {
        lowerDefinition(token);
        next++;
      }
      case END_DEFINITION -> calls.returnFrom(program.word(definition + 1));
      default -> {
        if (bindings.of(token) == Bindings.LATE) {
          lowerLateCall(token);
        } else if (bindings.of(token) != Bindings.UNDEFINED) {
          calls.call(token, bodyOf(bindings.of(token)), blockOf(next));
        } else {
          words.lower(word);
          if (granularity == Granularity.RUNS
              && !builder.block().isFull()
              && !targets.containsKey(next)) {
            return next;
          }
          builder.jump(blockOf(next));
        }
      }
    }
    builder.enter(blockOf(next));
    return next;
  }

  private void lowerDefinition(int token) {
    definition = token;
    Word name = program.word(token + 1);
    if (bindings.isLate(name)) {
      int number = Collections.binarySearch(bindings.definitions(name), token) + 1;
      builder.perform(Op.SET, Constant.ofLong(name.number()), ROW, Constant.ofLong(number));
    }
    builder.jump(blockOf(program.after(token)));
  }

  private void lowerLateCall(int token) {
    Word name = program.word(token);
    Block defined = builder.newBlock();
    Block undefined = builder.newBlock();
    builder.branch(lookUp(name), defined, undefined);
    Block dispatcher = dispatchers.computeIfAbsent(name, this::newDispatcher);
    builder.enter(defined);
    calls.call(token, dispatcher, blockOf(token + 1));
    builder.enter(undefined);
    words.lower(name);
    builder.jump(blockOf(token + 1));
  }

  private Block newDispatcher(Word name) {
    Block dispatcher = builder.newBlock();
    builder.enter(dispatcher);
    Value index = builder.binary(Op.SUBTRACT, lookUp(name), Constant.ofLong(1));
    List<Block> bodies = bindings.definitions(name).stream().map(this::bodyOf).toList();
    builder.choose(builder.convert(index, Type.INT), bodies);
    return dispatcher;
  }

  private Value lookUp(Word name) {
    return builder.emit(Op.GET, Type.LONG, Constant.ofLong(name.number()), ROW);
  }

  private Block bodyOf(int define) {
    return blockOf(define + 2);
  }

  private Block blockOf(int token) {
    return targets.computeIfAbsent(
        token, unused -> builder.graph().newBlock(positionOf(token), ""));
  }

  private long positionOf(int token) {
    return token < program.size() ? program.at(token) : 0;
  }
}
