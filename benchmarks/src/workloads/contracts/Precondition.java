package work;

import java.util.function.LongUnaryOperator;

/** A precondition and nothing else. */
public class Precondition implements LongUnaryOperator {
  private final Meter meter = new Meter();

  @Override
  public long applyAsLong(long n) {
    meter.add(n);
    return n;
  }
}
