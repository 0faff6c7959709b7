package work;

import java.util.function.LongUnaryOperator;

/** A constructor with all three kinds of contract. */
public class Construction implements LongUnaryOperator {
  Price last;

  @Override
  public long applyAsLong(long n) {
    last = new Price(n);
    return n;
  }
}
