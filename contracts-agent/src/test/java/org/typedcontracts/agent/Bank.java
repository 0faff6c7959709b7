package org.typedcontracts.agent;

import java.nio.file.Path;
import java.util.List;

/** A user's application in three modules. Its output shows which of them were woven. */
final class Bank {
  static final String MAIN = "com.example.app.Main";

  static final List<String> CHECKED =
      List.of(
          "50: paid", "clauses evaluated: 1", "-1: CLIENT as Account", "500: HIERARCHY as Account");

  static final List<String> UNCHECKED =
      List.of("50: paid", "clauses evaluated: 0", "-1: paid", "500: paid");

  static final String ACCOUNT =
      """
      package com.example.api;
      import org.typedcontracts.*;
      @Contracted
      public interface Account {
        @Requires("amount > 0")
        void withdraw(long amount);
      }
      """;

  static final String LIMITED =
      """
      package com.example.accounts;
      import org.typedcontracts.*;
      @Contracted
      public class Limited implements com.example.api.Account {
        public static int evaluations;
        private long balance = 1000;

        static long limit() {
          evaluations++;
          return 100;
        }

        @Requires("amount <= limit()")
        public void withdraw(long amount) {
          balance -= amount;
        }
      }
      """;

  static final String TELLER =
      """
      package com.example.app;
      import com.example.accounts.Limited;
      import com.example.api.Account;
      import org.typedcontracts.ContractViolation;
      public class Main {
        public static void main(String[] arguments) {
          pay(new Limited(), 50);
          System.out.println("clauses evaluated: " + Limited.evaluations);
          pay(new Limited(), -1);
          pay(new Limited(), 500);
        }

        public static void pay(Account account, long amount) {
          try {
            account.withdraw(amount);
            System.out.println(amount + ": paid");
          } catch (ContractViolation e) {
            System.out.println(amount + ": " + e.blame() + " as " + e.clientType().getSimpleName());
          }
        }
      }
      """;

  static final Path API = Classes.compile(List.of(), ACCOUNT);
  static final Path ACCOUNTS = Classes.compile(List.of(API), LIMITED);
  static final Path APP = Classes.compile(List.of(API, ACCOUNTS), TELLER);
  static final List<Path> MODULES = List.of(API, ACCOUNTS, APP);

  /** The same classes as one module. */
  static final Path WHOLE = Classes.compile(List.of(), ACCOUNT, LIMITED, TELLER);

  private Bank() {}

  /** A class path of the bank and one more module, made of these sources. */
  static List<Path> plus(String... sources) {
    return List.of(WHOLE, Classes.compile(List.of(WHOLE), sources));
  }
}
