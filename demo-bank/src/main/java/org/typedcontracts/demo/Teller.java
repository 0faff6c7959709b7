package org.typedcontracts.demo;

import java.util.List;

/** The calls. Each variable's declared type is the client. */
final class Teller {
  /** A call, and what goes wrong with it under Eiffel's and JML's rules. */
  record Call(
      String client,
      String server,
      long amount,
      String remark,
      java.util.function.LongConsumer action) {
    void run() {
      action.accept(amount);
    }
  }

  static final List<Call> CALLS =
      List.of(
          new Call("Account", "Basic", 200, "", amount -> pay(new BasicAccount(), amount)),
          new Call(
              "Account",
              "Premium",
              3000,
              "surprising execution",
              amount -> pay(new PremiumAccount(), amount)),
          new Call(
              "Account", "DailyLimit", 200, "unsafe execution", amount -> pay(exhausted(), amount)),
          new Call(
              "DailyLimit",
              "DailyLimit",
              200,
              "unsafe execution",
              amount -> exhausted().withdraw(amount)),
          new Call(
              "Fee", "Fee", 200, "surprising failure", amount -> new FeeAccount().withdraw(amount)),
          new Call("Account", "Fee", 200, "", amount -> pay(new FeeAccount(), amount)));

  private Teller() {}

  private static void pay(Account account, long amount) {
    account.withdraw(amount);
  }

  private static DailyLimitAccount exhausted() {
    return new DailyLimitAccount(3, 3);
  }
}
