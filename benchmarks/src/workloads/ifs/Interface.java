package work;

import java.util.function.LongUnaryOperator;

/** All that client-conforming checks of the interface workload, as hand-written checks. */
public class Interface implements LongUnaryOperator {
  interface Account {
    long balance();

    void withdraw(long amount);
  }

  static class Savings implements Account {
    long balance = Long.MAX_VALUE;
    long limit = 1000;

    @Override
    public long balance() {
      return balance;
    }

    @Override
    public void withdraw(long amount) {
      if (!(balance() >= 0 && amount > 0 && amount <= balance() && limit > 0 && amount <= limit)) {
        throw new AssertionError("on entry");
      }
      long old = balance();
      balance -= amount;
      if (!(balance() == old - amount && balance() >= 0)) {
        throw new AssertionError("on exit");
      }
    }
  }

  private final Account account = new Savings();

  @Override
  public long applyAsLong(long n) {
    account.withdraw(n);
    return n;
  }
}
