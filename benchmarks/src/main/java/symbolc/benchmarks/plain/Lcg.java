package symbolc.benchmarks.plain;

/** {@code lcg.symb}: steps a linear congruential generator until it is back at its seed. */
public final class Lcg {
  private Lcg() {}

  public static void main(String[] args) {
    long state = 1;
    do {
      state = next(state);
    } while (state != 1);
    System.out.println(state);
  }

  static long next(long state) {
    return (state * 1_103_515_245 + 12_345) % 16_777_216;
  }
}
