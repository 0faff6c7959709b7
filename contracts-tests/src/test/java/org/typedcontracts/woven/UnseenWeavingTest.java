package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.typedcontracts.support.Expect.violates;
import static org.typedcontracts.support.Expect.violation;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.PreconditionViolation;
import org.typedcontracts.Requires;
import org.typedcontracts.support.Expect;
import org.typedcontracts.woven.lib.HttpOptions;

/** A correct program cannot tell that it has contracts. */
public class UnseenWeavingTest {
  private static int line() {
    return new Throwable().getStackTrace()[1].getLineNumber();
  }

  private static List<String> frames(int count) {
    return Stream.of(new Throwable().getStackTrace())
        .skip(1)
        .limit(count)
        .map(frame -> frame.getMethodName() + ":" + frame.getLineNumber())
        .toList();
  }

  @Contracted
  interface Shipping {
    @Ensures("result != null")
    List<String> ship(List<Integer> lines);
  }

  @Contracted
  @Invariant("count >= 0")
  static class Depot implements Shipping {
    int count;
    Depot next;

    @Override
    public List<String> ship(List<Integer> lines) {
      lines.add(line() + 1);
      return frames(2);
    }

    @Ensures("result != null")
    static Class<?> caller() {
      return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    }

    @Requires("n > 0")
    int add(int n, int[] lines) {
      count += n;
      return count;
    }

    void drop(int[] line, boolean fail) {
      count--;
      line[0] = line() + (fail ? 2 : 4);
      if (fail) {
        throw new IllegalStateException();
      }
    }
  }

  @Test
  public void aStackTraceHasTheFramesAndLinesOfTheSource() {
    Shipping shipping = new Depot();
    for (int time = 0; time < 1000; time++) {
      List<Integer> lines = new ArrayList<>(List.of(line() + 1));
      List<String> seen = shipping.ship(lines);
      assertThat(seen)
          .containsExactly(
              "ship:" + lines.get(1), "aStackTraceHasTheFramesAndLinesOfTheSource:" + lines.get(0));
    }
  }

  @Test
  public void aMethodSeesItsRealCaller() {
    assertThat(Depot.caller()).isEqualTo(UnseenWeavingTest.class);
  }

  @Test
  public void aViolationsTopFrameIsALineOfTheMethod() {
    int[] line = new int[1];
    StackTraceElement thrown = violation(() -> new Depot().drop(line, true)).getStackTrace()[0];
    assertThat(thrown.getMethodName() + thrown.getLineNumber()).isEqualTo("drop" + line[0]);
    StackTraceElement returned = violation(() -> new Depot().drop(line, false)).getStackTrace()[0];
    assertThat(returned.getMethodName() + returned.getLineNumber()).isEqualTo("drop" + line[0]);
    StackTraceElement entered = violation(() -> new Depot().add(0, line)).getStackTrace()[0];
    assertThat(entered.getLineNumber()).isEqualTo(line[0] - 10);
  }

  @Contracted
  protected static class Sink implements Serializable {
    @Requires("data != null")
    void take(Object data, boolean fails) {
      if (fails) {
        throw new IllegalStateException();
      }
    }
  }

  @Test
  public void aCallKeepsNeitherReceiverNorArgumentAlive() {
    Expect.assumeLinked(UnseenWeavingTest.class);
    for (boolean fails : List.of(false, true)) {
      WeakReference<Object> watched = null;
      try {
        Sink sink = new Sink();
        watched = new WeakReference<>(sink);
        try {
          sink.take(sink, fails);
        } finally {
          sink = null;
        }
      } catch (IllegalStateException expected) {
        assertThat(fails).isTrue();
      }
      System.gc();
      assertThat(watched.get()).isNull();
    }
  }

  @Test
  public void aSerializableClassGainsNoField() {
    Expect.assumeLinked(UnseenWeavingTest.class);
    assertThat(Sink.class.getDeclaredFields()).isEmpty();
  }

  @Test
  public void aResultTypeNeedNotBeAccessible() {
    assertThat(new HttpOptions().timeout(3).seconds()).isEqualTo(3);
    violates("value > 0", () -> new HttpOptions().timeout(0));
  }

  @Test
  public void aNullReceiverIsDescribedAsTheJvmWould() {
    Expect.assumeLinked(getClass());
    Depot first = new Depot();
    assertThatThrownBy(() -> first.next.add(1, null))
        .hasMessageEndingWith("because \"first.next\" is null");
  }

  @Contracted
  static class Chained {
    final List<String> frames;

    Chained(int first) {
      this(first, 0);
    }

    @Requires("first > 0")
    Chained(int first, int second) {
      frames = frames(3);
    }
  }

  @Test
  public void eachConstructorOfAChainHasItsFrame() {
    Expect.assumeLinked(getClass());
    assertThat(new Chained(1).frames)
        .extracting(frame -> frame.split(":")[0])
        .containsExactly("<init>", "<init>", "eachConstructorOfAChainHasItsFrame");
  }

  @Contracted
  static class Worker extends Thread {
    volatile boolean done;

    @Override
    @SuppressWarnings("deprecation")
    public long getId() {
      throw new UnsupportedOperationException();
    }

    @Requires("n > 0")
    void work(int n) {
      done = true;
    }

    @Override
    public void run() {
      work(1);
    }
  }

  @Test
  public void aThreadIsNotAskedForItsId() throws InterruptedException {
    Worker worker = new Worker();
    worker.start();
    worker.join();
    assertThat(worker.done).isTrue();
  }

  @Contracted
  static class Shapes {
    final Object lock = new Object();

    @Requires("from <= to")
    @Ensures("result == to - from && text.isEmpty()")
    long assigning(long from, long to, String text) {
      while (from < to) {
        from++;
        text += "x";
      }
      return text.length();
    }

    @Ensures("result != 13")
    int catching(int n) {
      try {
        synchronized (lock) {
          return positive(n);
        }
      } catch (PreconditionViolation rejected) {
        return -1;
      } catch (AssertionError own) {
        return -2;
      } finally {
        positive(1);
      }
    }

    @Requires("n > 0")
    int positive(int n) {
      return n;
    }

    String nested(int n) {
      return new StringBuilder(
              positive(n)
                  + positive(
                      switch (n) {
                        case 1 -> positive(2);
                        default -> {
                          try {
                            yield positive(n - 2);
                          } catch (PreconditionViolation e) {
                            yield 7;
                          }
                        }
                      })
                  + "")
          .toString();
    }
  }

  @Test
  public void loopsHandlersAndAssignedParametersKeepTheirMeaning() {
    Shapes shapes = new Shapes();
    assertThat(shapes.assigning(2, 5, "")).isEqualTo(3);
    assertThat(List.of(shapes.catching(4), shapes.catching(0))).containsExactly(4, -1);
    violates("result != 13", () -> shapes.catching(13));
    assertThat(List.of(shapes.nested(1), shapes.nested(2), shapes.nested(5)))
        .containsExactly("3", "9", "8");
  }
}
