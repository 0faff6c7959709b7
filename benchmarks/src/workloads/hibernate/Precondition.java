package work;

import jakarta.validation.constraints.Positive;
import java.util.function.LongUnaryOperator;

/** The precondition as a parameter constraint. */
public class Precondition implements LongUnaryOperator {
  public static class Meter {
    long total;

    public void add(@Positive long n) {
      total += n;
    }
  }

  private final Meter meter = new Meter();
  private final Validated add = new Validated(meter, "add");

  @Override
  public long applyAsLong(long n) {
    add.parameter(n);
    meter.add(n);
    return n;
  }
}
