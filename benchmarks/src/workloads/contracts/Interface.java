package work;

import java.util.function.LongUnaryOperator;

/** Preconditions, an old value and invariants, through an interface. */
public class Interface implements LongUnaryOperator {
  private final Account account = new Savings();

  @Override
  public long applyAsLong(long n) {
    account.withdraw(n);
    return n;
  }
}
