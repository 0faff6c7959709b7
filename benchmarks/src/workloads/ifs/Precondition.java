package work;

import java.util.function.LongUnaryOperator;

/** The precondition as a hand-written check. */
public class Precondition implements LongUnaryOperator {
  long total;

  @Override
  public long applyAsLong(long n) {
    if (n <= 0) {
      throw new AssertionError("n > 0");
    }
    total += n;
    return n;
  }
}
