package work;

import java.util.function.LongUnaryOperator;

/** One call site that sees four classes in turn. */
public class FourReceivers implements LongUnaryOperator {
  private final Account[] accounts = {
    new Savings(), new Inheriting(), new Overriding(), new Stricter()
  };
  private int turn;

  @Override
  public long applyAsLong(long n) {
    accounts[turn++ & 3].withdraw(n);
    return n;
  }
}
