package symbolc.benchmarks.plain;

/** {@code fibonacci.esy}: the doubly recursive definition, for the number given as argument. */
public final class Fibonacci {
  private Fibonacci() {}

  public static void main(String[] args) {
    System.out.println(of(Long.parseLong(args[0])));
  }

  static long of(long n) {
    return n < 2 ? n : of(n - 1) + of(n - 2);
  }
}
