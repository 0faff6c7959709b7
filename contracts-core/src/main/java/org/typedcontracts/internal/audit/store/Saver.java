package org.typedcontracts.internal.audit.store;

import java.io.IOException;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.data.Call;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Example;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Outcome;
import org.typedcontracts.internal.audit.data.PolicyChange;
import org.typedcontracts.internal.audit.data.Symptom;
import org.typedcontracts.internal.audit.data.Verdict;
import org.typedcontracts.internal.audit.page.Page;

/**
 * Decides when a journal is written. Its thread and its shutdown hook exist only while there is
 * something to save, since they would pin an application that has the library in its own loader.
 */
final class Saver {
  private static final long FIRST_PAUSE_MILLIS = 1000;
  private static final long PAUSE_MILLIS = 5000;

  /** Keeps the work on a large directory to a twentieth of one core. */
  private static final int PAUSE_PER_WORK = 20;

  private final AuditDirectory directory;
  private final Supplier<AuditData> journal;
  private final AtomicBoolean awake = new AtomicBoolean();
  private final AtomicBoolean complained = new AtomicBoolean();
  private @Nullable AuditData saved;

  Saver(AuditDirectory directory, Supplier<AuditData> journal) {
    this.directory = directory;
    this.journal = journal;
  }

  /** Finds out at once, and not at exit, whether saving can work. */
  void prepare() {
    // A launcher such as Maven's exec:java closes the library's loader before the hook runs.
    for (Class<?> type :
        List.of(
            AuditData.class,
            AuditFormat.class,
            Call.class,
            ClauseId.class,
            Example.class,
            Finding.class,
            JsonObject.class,
            JsonReader.class,
            JsonWriter.class,
            Log.class,
            Outcome.class,
            PolicyChange.class,
            Symptom.class,
            Text.class,
            UnreadableException.class,
            Verdict.class)) {
      loadNest(type);
    }
    try {
      Page.load().forEach(this::loadNest);
      directory.create();
    } catch (IOException | RuntimeException e) {
      complain(e);
    }
  }

  private void loadNest(Class<?> type) {
    Objects.requireNonNull(type.getNestMembers());
  }

  void wake() {
    if (!awake.get() && awake.compareAndSet(false, true)) {
      boolean started = false;
      try {
        start();
        started = true;
      } finally {
        if (!started) {
          awake.set(false); // Out of stack or of threads; the next call tries again.
        }
      }
    }
  }

  private void start() {
    Thread hook = detached("typed-contracts-audit-exit", this::save);
    Thread worker = detached("typed-contracts-audit", () -> saveWhileBusy(hook));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting, so these calls are saved only if it takes its time.
    }
    worker.start();
  }

  private void saveWhileBusy(Thread hook) {
    try {
      long pause = FIRST_PAUSE_MILLIS;
      boolean busy = true;
      while (busy) {
        Thread.sleep(pause);
        long start = System.nanoTime();
        busy = save();
        long work = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        pause = Math.max(PAUSE_MILLIS, work * PAUSE_PER_WORK);
      }
    } catch (InterruptedException e) {
      // The audit's thread was told to stop. The next call starts another.
    }
    // A call that counted before this line is saved below, and a later one wakes a new thread.
    awake.set(false);
    save();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting, so the audit's hook stays.
    }
  }

  /** Whether there was anything new. What could not be written is tried again the next time. */
  synchronized boolean save() {
    try {
      AuditData data = journal.get();
      if (data.equals(saved)) {
        return false;
      }
      directory.writeRun(data);
      directory.rebuildReport();
      saved = data;
      return true;
    } catch (IOException | RuntimeException | LinkageError e) {
      complain(e);
      return false;
    }
  }

  private void complain(Throwable problem) {
    if (!complained.getAndSet(true)) {
      Log.error(
          "The audit cannot write to {}: {}. Set contracts.audit to a directory that this process"
              + " may write to. Calls are checked as usual, and this is not logged again.",
          directory.path(),
          problem.toString());
    }
  }

  /** A thread that inherits nothing from the application's code that happens to be calling. */
  @SuppressWarnings("removal") // Until Java 24 a thread keeps the domains on its creator's stack.
  private static Thread detached(String name, Runnable task) {
    PrivilegedAction<Thread> create =
        () -> {
          ThreadGroup group = Thread.currentThread().getThreadGroup();
          while (group.getParent() != null) {
            group = group.getParent();
          }
          Thread thread = new Thread(group, task, name, 0, false);
          thread.setContextClassLoader(null);
          thread.setDaemon(true);
          return thread;
        };
    return AccessController.doPrivileged(create);
  }
}
