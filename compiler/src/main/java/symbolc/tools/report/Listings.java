package symbolc.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import symbolc.ir.Block;
import symbolc.ir.Instruction;
import symbolc.ir.Printer;
import symbolc.jvm.Classes;
import symbolc.pipeline.Compilation;
import symbolc.source.Position;

/** The IR and bytecode that a page carries. Of a huge program, that is the hottest blocks'. */
final class Listings {
  static final int MOST_LINES = 300_000;

  /**
   * One block.
   *
   * @param start where it starts, as LINE:COL, or 0:0 if no source stands for it
   * @param places where each instruction of the IR comes from, in the same form
   */
  record Listing(
      String start,
      String heading,
      String method,
      int bytes,
      List<String> ir,
      List<String> places,
      Map<Integer, String> bytecode) {}

  private Listings() {}

  /** Returns listings by the blocks' ids, until they have {@code mostLines} lines together. */
  static Map<Integer, Listing> of(Compilation compilation, List<Site> sites, int mostLines) {
    List<Block> blocks = new ArrayList<>(compilation.graph().blocks());
    long[] heat = new long[blocks.size()];
    for (Site site : sites) {
      for (int id : site.blocks) {
        heat[id] += site.count / site.blocks.length;
      }
    }
    blocks.sort(Comparator.comparingLong(block -> -heat[block.id()]));
    BlockBytecode bytecode = new BlockBytecode(compilation.classes());
    Map<Integer, Listing> listings = new TreeMap<>();
    int lines = 0;
    for (int i = 0; i < blocks.size() && lines < mostLines; i++) {
      Block block = blocks.get(i);
      Listing listing = list(block, compilation.classes(), bytecode);
      listings.put(block.id(), listing);
      lines += listing.ir().size() + listing.bytecode().size();
    }
    return listings;
  }

  private static Listing list(Block block, Classes classes, BlockBytecode bytecode) {
    Classes.Span span = classes.spans().get(block.id());
    List<String> places = new ArrayList<>();
    for (Instruction instruction : block.instructions()) {
      places.add(Position.unpack(instruction.at()).toString());
    }
    return new Listing(
        Position.unpack(block.at()).toString(),
        block.heading(),
        Classes.methodName(span.method()),
        span.end() - span.start(),
        Printer.lines(block),
        places,
        bytecode.of(block));
  }
}
