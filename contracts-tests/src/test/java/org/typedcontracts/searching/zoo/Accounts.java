package org.typedcontracts.searching.zoo;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Servers that are correct, and those marked {@link Faulty}. */
public final class Accounts {
  private Accounts() {}

  @Contracted
  @Invariant("balance() >= 0")
  public interface Account {
    long balance();

    @Requires({"amount > 0", "amount <= 1000000"})
    @Ensures("balance() == old(balance()) + amount")
    void deposit(long amount);

    @Requires({"amount > 0", "amount <= balance()"})
    @Ensures("balance() == old(balance()) - amount")
    void withdraw(long amount);

    @Requires({"to != this", "amount > 0", "amount <= balance()", "amount <= 1000"})
    @Ensures("balance() == old(balance()) - amount")
    void transfer(Account to, long amount);
  }

  @Contracted
  public static class Basic implements Account {
    long balance;

    @Override
    public long balance() {
      return balance;
    }

    @Override
    public void deposit(long amount) {
      balance += amount;
    }

    @Override
    public void withdraw(long amount) {
      balance -= amount;
    }

    @Override
    public void transfer(Account to, long amount) {
      balance -= amount;
      ((Basic) to).balance += amount;
    }
  }

  public static class Lenient extends Basic {
    @Requires({"amount >= 0", "amount <= 9000000"})
    @Ensures("balance() == old(balance()) + amount")
    @Override
    public void deposit(long amount) {
      balance += amount;
    }
  }

  public static class Opened extends Basic {
    @Requires({"opening >= 0", "opening < 1000000000"})
    @Ensures("balance() == opening")
    public Opened(long opening) {
      balance = opening;
    }
  }

  @Faulty("stricter precondition")
  public static class Capped extends Basic {
    @Requires({"inherited()", "amount <= 5000"})
    @Override
    public void withdraw(long amount) {
      balance -= amount;
    }
  }

  @Faulty("boundary")
  public static class KeepsACent extends Basic {
    @Requires({"amount > 0", "amount < balance()"})
    @Override
    public void withdraw(long amount) {
      balance -= amount;
    }
  }

  @Faulty("boundary")
  public static class MissesTheTop extends Basic {
    @Override
    public void deposit(long amount) {
      balance += amount < 1000000 ? amount : 0;
    }
  }

  @Faulty("weaker result")
  public static class ChargesForLarge extends Basic {
    @Override
    public void deposit(long amount) {
      balance += amount > 900 ? amount - 1 : amount;
    }
  }

  @Faulty("state reached late")
  public static class ThirtyFree extends Basic {
    private int withdrawals;

    @Requires({"inherited()", "withdrawals < 30"})
    @Override
    public void withdraw(long amount) {
      withdrawals++;
      balance -= amount;
    }
  }

  @Faulty("state reached late")
  public static class NarrowBalance extends Basic {
    @Override
    public void deposit(long amount) {
      balance = (balance + amount) & 0x1FFFFF;
    }
  }

  @Faulty("broken invariant")
  public static class StartsInDebt extends Basic {
    @Requires("Math.abs((long) bonus) < 100")
    public StartsInDebt(int bonus) {
      balance = bonus;
    }
  }

  @Faulty("broken invariant")
  @Invariant({"inherited()", "total == balance()"})
  public static class ForgetsTransfers extends Basic {
    private long total;

    @Override
    public void deposit(long amount) {
      total = balance += amount;
    }

    @Override
    public void withdraw(long amount) {
      total = balance -= amount;
    }
  }

  @Faulty("exception")
  public static class Frozen extends Basic {
    @Override
    public void withdraw(long amount) {
      if (amount == balance && amount > 100) {
        throw new IllegalStateException("Close the account at a branch.");
      }
      balance -= amount;
    }
  }
}
