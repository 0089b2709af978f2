package symbolc.lang.grid;

/** A way to move. The order is that of the dice. */
public enum Direction {
  RIGHT("right", 1, 0, 0),
  LEFT("left", -1, 0, 1),
  UP("up", 0, -1, 2),
  DOWN("down", 0, 1, 3);

  private static final Direction[] BY_NUMBER = values();

  private final String label;
  private final int dx;
  private final int dy;
  private final int number;

  Direction(String label, int dx, int dy, int number) {
    this.label = label;
    this.dx = dx;
    this.dy = dy;
    this.number = number;
  }

  public static Direction withNumber(int number) {
    return BY_NUMBER[number];
  }

  public int number() {
    return number;
  }

  public String label() {
    return label;
  }

  public int dx() {
    return dx;
  }

  public int dy() {
    return dy;
  }

  public Direction opposite() {
    return BY_NUMBER[number ^ 1];
  }
}
