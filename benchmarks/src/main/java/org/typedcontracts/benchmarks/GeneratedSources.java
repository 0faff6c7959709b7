package org.typedcontracts.benchmarks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Workloads that are too repetitive to write out, by the name of their class. */
final class GeneratedSources {
  static final List<Integer> DEPTHS = List.of(2, 20);

  private static final String HEADER =
      """
      package work;
      import java.util.function.LongUnaryOperator;
      import org.typedcontracts.Contracted;
      import org.typedcontracts.Ensures;
      import org.typedcontracts.Invariant;
      import org.typedcontracts.Requires;
      """;

  private GeneratedSources() {}

  /** Chains of classes that each restate the contract, called through the root. */
  static Map<String, String> hierarchies() {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int level = 1; level <= Collections.max(DEPTHS); level++) {
      sources.put(
          "Level" + level,
          HEADER
              + """
          @Contracted @Invariant("total >= -%1$d")
          public class Level%1$d %2$s
            @Requires("n > 0 && n < 1000 + %1$d") @Ensures("total == old(total) + n")
            public void add(long n) { total += n; }
          }"""
                  .formatted(
                      level, level == 1 ? "{ long total;" : "extends Level" + (level - 1) + " {"));
    }
    for (int depth : DEPTHS) {
      sources.put(
          "Depth" + depth,
          HEADER
              + """
          public class Depth%1$d implements LongUnaryOperator {
            private final Level1 root = new Level%1$d();
            public long applyAsLong(long n) { root.add(n); return n; }
          }"""
                  .formatted(depth));
    }
    return sources;
  }

  /** The rest of an application: contracted classes, each of which calls itself as an account. */
  static Map<String, String> others(int count) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int number = 0; number < count; number++) {
      sources.put(
          "Other" + number,
          HEADER
              + """
          @Contracted @Invariant("limit > %1$d")
          public class Other%1$d implements Account, Runnable {
            private long balance = Long.MAX_VALUE;
            private long limit = 100000;
            public long balance() { return balance; }
            @Requires("amount <= limit") @Ensures("balance < old(balance)")
            public void withdraw(long amount) { balance -= amount; }
            public void run() { Account account = this; account.withdraw(200); new Other%1$d().withdraw(300); }
          }"""
                  .formatted(number));
    }
    return sources;
  }
}
