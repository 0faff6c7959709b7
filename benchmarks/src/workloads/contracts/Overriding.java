package work;

/** Part of {@link FourReceivers}. */
public class Overriding extends Savings {
  @Override
  public void withdraw(long amount) {
    balance -= amount;
  }
}
