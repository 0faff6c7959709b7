package org.typedcontracts.internal.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracts;
import org.typedcontracts.internal.audit.store.Journal;
import org.typedcontracts.internal.search.program.Program;
import org.typedcontracts.internal.trial.Trial;
import org.typedcontracts.runtime.v1.Access;

/** Runs a search on a thread of its own, and gives that up if a call does not return. */
public final class Watchdog {
  private static final int PATIENCE_SECONDS = 5;
  private static final int LOOKS_PER_SECOND = 10;

  /** Ends a search that has been given up, should its call return after all. */
  static final class GivenUp extends Error {
    private static final long serialVersionUID = 1;
  }

  private final AtomicLong steps = new AtomicLong();
  private volatile @Nullable Program running;
  private volatile @Nullable Answer best;
  private volatile boolean givenUp;

  private Watchdog() {}

  /** Waits for the answer to a question. */
  public static Answer answer(Question question) {
    Watchdog watchdog = new Watchdog();
    String audit = Contracts.settings().get("contracts.audit");
    FutureTask<Answer> search =
        new FutureTask<>(
            () -> {
              Runnable end = Trial.beginOnThisThread();
              try {
                return new Search(question, watchdog, audit == null ? null : Path.of(audit)).run();
              } finally {
                end.run();
              }
            });
    Thread worker = new Thread(search, "typed-contracts-search");
    worker.setDaemon(true);
    worker.start();
    Answer answer;
    try {
      answer = watchdog.await(search, worker, question);
    } finally {
      watchdog.givenUp = true;
      worker.interrupt();
    }
    // A violation in a call is there as a finding.
    if (audit != null
        && answer.cause() != null
        && !(answer.cause() instanceof ContractViolation && answer.steps().size() > 1)) {
      Journal.of(Path.of(audit))
          .notice(
              "The search of "
                  + question.title()
                  + " failed with "
                  + answer.cause().getClass().getName()
                  + " (seed "
                  + question.seed()
                  + ").");
    }
    return answer;
  }

  /** Notes that the last step of a program is about to run. */
  void begin(Program program) {
    if (givenUp) {
      throw new GivenUp();
    }
    running = program;
    steps.incrementAndGet();
  }

  /** Notes what to answer if a call hangs while a failure is being shrunk. */
  void found(Answer answer) {
    best = answer;
  }

  /** Counts looks and not time, so that a machine that sleeps or stalls ends no search. */
  private Answer await(FutureTask<Answer> search, Thread worker, Question question) {
    long seen = -1;
    for (int idle = 0; idle < PATIENCE_SECONDS * LOOKS_PER_SECOND; idle++) {
      try {
        return search.get(1000 / LOOKS_PER_SECOND, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillAtWork) {
        idle = steps.get() == seen ? idle : -1;
        seen = steps.get();
      } catch (ExecutionException e) {
        throw Access.rethrow(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Answer.untried("The search of " + question.title() + " was interrupted.");
      }
    }
    TimeoutException cause = new TimeoutException("no return within " + PATIENCE_SECONDS + " s");
    cause.setStackTrace(worker.getStackTrace());
    Program program = running;
    if (program == null) {
      return new Answer(
          false,
          "No server for " + question.title() + " was made within " + PATIENCE_SECONDS + " s.",
          cause,
          List.of());
    }
    return Objects.requireNonNullElseGet(
        best,
        () ->
            Answer.failed(
                question,
                "A call does not return in the search of "
                    + question.title()
                    + ". If it is meant to wait, use without(...).",
                program,
                cause));
  }
}
