package work;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.function.LongUnaryOperator;

/** The nearest that constraints come: they have no state, no old value and no invariant. */
public class Interface implements LongUnaryOperator {
  public interface Account {
    @PositiveOrZero
    long withdraw(@Positive @Max(1000) long amount);
  }

  public static class Savings implements Account {
    long balance = Long.MAX_VALUE;

    @Override
    public long withdraw(long amount) {
      balance -= amount;
      return balance;
    }
  }

  private final Account account = new Savings();
  private final Validated withdraw = new Validated(account, "withdraw");

  @Override
  public long applyAsLong(long n) {
    withdraw.parameter(n);
    withdraw.result(account.withdraw(n));
    return n;
  }
}
