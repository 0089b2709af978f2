package symbolc.property;

import java.util.ArrayList;
import java.util.List;

/**
 * Lays out any graph of blocks in two dimensions. Block i owns column i, along which control comes
 * to it, and three rows: its code, and a lane to each side for the two ways that it can leave.
 */
final class Flowchart {
  /** Rows above the first block, which control only crosses in the first column. */
  static final int FREE_ROWS = 2;

  private final int blocks;
  private final List<String> rows = new ArrayList<>(List.of("v", ""));

  Flowchart(int blocks) {
    this.blocks = blocks;
  }

  static int rowOf(int block) {
    return FREE_ROWS + 3 * block + 1;
  }

  /** Returns the column at which the code of every block starts. */
  int margin() {
    return blocks;
  }

  /**
   * Adds the next block. Its code ends with a cell that sends control up or down, or ends the run.
   */
  void add(String code, int up, int down) {
    int block = (rows.size() - FREE_ROWS) / 3;
    int turn = margin() + code.length() - 1;
    rows.add(lane(up, turn));
    rows.add(" ".repeat(block) + ">" + " ".repeat(margin() - block - 1) + code);
    rows.add(lane(down, turn));
  }

  private String lane(int target, int turn) {
    char arrow = rowOf(target) < rows.size() ? '^' : 'v';
    return " ".repeat(target) + arrow + " ".repeat(turn - target - 1) + "<";
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String row : rows) {
      text.append(row).append(" ".repeat(Math.max(0, margin() - row.length()))).append('\n');
    }
    return text.toString();
  }
}
