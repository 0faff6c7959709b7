package org.typedcontracts.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Kind;

/** How often one violation has happened. It holds names and no class, so it pins no loader. */
public final class Tally {
  private static final int MAX_TALLIES = 1000;
  private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);
  private static final Map<Subject, Tally> ALL = new ConcurrentHashMap<>();

  /** Stands for every violation beyond the first {@link #MAX_TALLIES} distinct ones. */
  static final Subject OTHERS = new Subject(Kind.PRE, Blame.CLIENT, "(others)", "", "", "", "", "");

  /** What makes two violations the same one. Types are given by their binary names. */
  public record Subject(
      Kind kind,
      Blame blame,
      String clause,
      String location,
      String declaringType,
      String clientType,
      String serverType,
      String member) {}

  private final Subject subject;
  private final LongAdder count = new LongAdder();
  private final AtomicLong inLogMode = new AtomicLong();
  private final AtomicLong lastLine = new AtomicLong(System.nanoTime());

  private Tally(Subject subject) {
    this.subject = subject;
  }

  /** Every violation so far, thrown or logged, with its count. */
  public static Map<Subject, Long> counts() {
    Map<Subject, Long> counts = new HashMap<>();
    ALL.forEach((subject, tally) -> counts.put(subject, tally.count.sum()));
    return counts;
  }

  static Tally count(Breach breach) {
    Subject subject =
        new Subject(
            breach.declaration().kind(),
            breach.blame(),
            breach.clause().text(),
            breach.location(),
            breach.declaration().type().getName(),
            breach.client().getName(),
            breach.server().getName(),
            breach.member().getName());
    Tally tally = ALL.get(subject);
    if (tally == null) {
      tally = ALL.computeIfAbsent(ALL.size() < MAX_TALLIES ? subject : OTHERS, Tally::new);
    }
    tally.count.increment();
    return tally;
  }

  boolean isOthers() {
    return subject.equals(OTHERS);
  }

  /** Counts one more in log mode: the total if that deserves a line, else 0. */
  long nextLine() {
    long total = inLogMode.incrementAndGet();
    long now = System.nanoTime();
    long last = lastLine.get();
    if (isPowerOfTen(total)) {
      lastLine.set(now);
      return total;
    }
    return now - last > QUIET_NANOS && lastLine.compareAndSet(last, now) ? total : 0;
  }

  private static boolean isPowerOfTen(long number) {
    return number == 1 || (number % 10 == 0 && isPowerOfTen(number / 10));
  }
}
