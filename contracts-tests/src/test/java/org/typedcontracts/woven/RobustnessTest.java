package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.typedcontracts.support.Expect.violates;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.testng.SkipException;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.InvariantViolation;
import org.typedcontracts.Policy;
import org.typedcontracts.Requires;

/** Threads, overflowing stacks and the garbage collector. */
public class RobustnessTest {
  @Contracted
  interface Counter {
    @Ensures("result == old(count()) + 1")
    long next();

    long count();
  }

  @Contracted
  @Invariant("count == mirror")
  static class Mirrored implements Counter {
    long count;
    long mirror;

    @Override
    public synchronized long next() {
      count++;
      mirror = count();
      return count;
    }

    @Override
    public synchronized long count() {
      return count;
    }

    void dive() {
      dive();
    }

    void breakIt() {
      count++;
    }
  }

  private static void hammer(ExecutorService pool, int tasks, int calls, Runnable meanwhile)
      throws Exception {
    Counter counter = new Mirrored();
    List<Future<?>> futures = new ArrayList<>();
    try {
      for (int task = 0; task < tasks; task++) {
        futures.add(pool.submit(() -> IntStream.range(0, calls).forEach(call -> counter.next())));
      }
      for (Future<?> future : futures) {
        while (!future.isDone()) {
          meanwhile.run();
        }
        future.get();
      }
    } finally {
      pool.shutdownNow();
      Contracts.reset();
    }
    assertThat(counter.count()).isEqualTo((long) tasks * calls);
  }

  @Test
  public void eightThreadsOnASynchronizedClassRaiseNoAlarm() throws Exception {
    hammer(Executors.newFixedThreadPool(8), 8, 20_000, Thread::yield);
  }

  @Test
  public void switchingSettingsWhileThreadsRunRaisesNoAlarm() throws Exception {
    Random random = new Random(1);
    hammer(
        Executors.newFixedThreadPool(8),
        8,
        20_000,
        () ->
            Contracts.set(
                Map.of(
                    "contracts.policy",
                        Policy.values()[random.nextInt(Policy.values().length)].toString(),
                    "contracts.level", List.of("all", "pre", "off").get(random.nextInt(3)),
                    "contracts.sample", random.nextBoolean() ? "1" : "0.5")));
  }

  @Test
  public void threadsThatShareAnIdDoNotShareTheirCalls() throws Exception {
    Mirrored object = new Mirrored();
    AtomicReference<Throwable> seen = new AtomicReference<>();
    long id = Thread.currentThread().getId();
    Thread impostor =
        new Thread(() -> seen.set(catchThrowable(() -> object.breakIt()))) {
          @Override
          public long getId() {
            return id;
          }
        };
    new Waiting().during(impostor);
    assertThat(seen.get()).isInstanceOf(InvariantViolation.class);
  }

  @Contracted
  static class Waiting {
    @Requires("finish(other)")
    void during(Thread other) {}

    static boolean finish(Thread other) throws InterruptedException {
      other.start();
      other.join();
      return true;
    }
  }

  @Test
  public void virtualThreadsRaiseNoAlarm() throws Exception {
    if (Runtime.version().feature() < 21) {
      throw new SkipException("Virtual threads need Java 21.");
    }
    hammer(
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null),
        5000,
        20,
        Thread::yield);
  }

  private static void overflow(Runnable step) {
    step.run();
    overflow(step);
  }

  @Test
  public void checkingCarriesOnAfterAStackOverflow() throws Exception {
    var task =
        new java.util.concurrent.FutureTask<Void>(
            () -> {
              for (int round = 0; round < 60; round++) {
                Mirrored object = new Mirrored();
                object.count();
                Runnable dive =
                    List.<Runnable>of(
                            () -> object.dive(),
                            () -> overflow(() -> object.count()),
                            () -> overflow(Mirrored::new))
                        .get(round % 3);
                assertThatThrownBy(dive::run).isInstanceOf(StackOverflowError.class);
                violates("count == mirror", () -> object.breakIt());
              }
            },
            null);
    new Thread(null, task, "small stack", 400_000).start();
    task.get();
  }

  /** Asserts that the collector can clear a reference. */
  public static void assertCollected(WeakReference<?> reference) throws InterruptedException {
    for (int attempt = 0; attempt < 50 && !reference.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(reference.refersTo(null)).as("collected").isTrue();
  }

  @Test
  public void noReceiverIsKeptAlive() throws InterruptedException {
    assertCollected(usedAndBroken());
  }

  private static WeakReference<Object> usedAndBroken() {
    Mirrored object = new Mirrored();
    object.next();
    violates("count == mirror", () -> object.breakIt());
    return new WeakReference<>(object);
  }

  @Test
  public void noThreadIsKeptAlive() throws InterruptedException {
    Thread thread = new Thread(() -> new Mirrored().next());
    thread.start();
    thread.join();
    WeakReference<Thread> reference = new WeakReference<>(thread);
    thread = null;
    assertCollected(reference);
  }
}
