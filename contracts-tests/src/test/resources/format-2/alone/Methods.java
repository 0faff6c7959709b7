package alone;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;
import org.typedcontracts.SkipInvariants;

/** The forms of a clause, and the kinds of method and call. */
public class Methods implements BiFunction<String, Integer, Object> {
  @Contracted
  interface Source<T> {
    @Requires("x > 0")
    @Ensures("result != null")
    T get(int x);

    @Requires("x != 3")
    default T twice(int x) {
      return get(2 * x);
    }
  }

  @Contracted
  @Invariant("count >= 0")
  static class Tank implements Source<String> {
    private static int limit = 9;
    private int count;
    int[] cells = {0};

    private static final class Leak extends RuntimeException {
      private Leak() {
        super("leak");
      }
    }

    private record Mark(int x) {
      private Mark {}
    }

    private boolean fits(int x) {
      return count + x < limit;
    }

    private static boolean odd(int x) {
      return x % 2 == 1;
    }

    @Requires({"fits(x)", "odd(x)", "new Mark(x).x != limit - 2"})
    @Ensures("result == count")
    private int hidden(int x) {
      count += x;
      return x == 3 ? 0 : count;
    }

    @Override
    public String get(int x) {
      return x == 2 ? null : "tank";
    }

    @Requires("x > -5")
    @Ensures("count == old(count) + x")
    void add(int x) {
      x = x == 2 ? 0 : x;
      count += x;
    }

    @Ensures({"old(cells) == cells", "result[0] == old(cells[0]) + 1"})
    int[] bump(int x) {
      cells = x == 2 ? cells.clone() : cells;
      cells[0]++;
      return cells;
    }

    @Ensures("x == 0 || old(6 / (x / 2)) > 0")
    int divide(int x) {
      return x;
    }

    @Ensures(
        value =
            "old(count == 0) && old((byte) ~count) == -1 && old((short) ~count) == -1"
                + " && old((char) (count + 'a')) == 'a' && old(count - (1L << 40)) == -1L << 40"
                + " && old(count + 0.5f) == 0.5f && old(count + 0.1) == 0.1 && old(count) < x",
        message = "Each type is kept.")
    int everyOld(int x) {
      return count += 7;
    }

    @EnsuresOnThrow(on = IOException.class, value = "count == old(count)")
    @EnsuresOnThrow(on = Leak.class, value = "thrown.getMessage().length() == x")
    void fail(int x) throws IOException {
      count += x == 2 ? 1 : x == 5 ? -1 : 0;
      if (x > 2) {
        throw x == 5 ? new IllegalStateException() : new Leak();
      }
      throw new IOException("closed");
    }

    /** Its own handler must not see the violation of its postcondition. */
    @Ensures("result != 2")
    int guarded(int x) {
      try {
        add(x == 2 ? 1 : x);
        return x;
      } catch (AssertionError e) {
        return 99;
      }
    }

    @Requires("Thread.holdsLock(this)")
    @Ensures({"old(Thread.holdsLock(this)) && Thread.holdsLock(this)", "x != 2"})
    synchronized int locked(int x) {
      return x;
    }

    int reenter(int x) {
      count = -9;
      add(1);
      return count = x;
    }

    @SkipInvariants
    void set(int x) {
      count = x;
    }

    int dive(int x) {
      return dive(x + 1) + 1;
    }

    @Contracted
    class Valve {
      @Requires("x > count")
      Valve(int x) {}

      @Requires("x > count")
      int open(int x) {
        return x + count;
      }
    }
  }

  static class Small extends Tank {
    private int uses = 4;

    @Requires({"inherited() && uses < 4", "x != 5"})
    @Override
    public String get(int x) {
      return "small";
    }

    @Requires("inherited() && x != 6")
    @Override
    void add(int x) {
      cells[0] = -1;
    }
  }

  @Invariant({"inherited()", "cells.length == 1"})
  static class Wide extends Tank {
    @Requires("super.get(x) != null")
    @Ensures("inherited() && x != 4")
    @Override
    public String get(int x) {
      return "wide " + super.get(x);
    }

    @Ensures("inherited()")
    @Override
    int[] bump(int x) {
      return x == 3 ? cells : super.bump(1);
    }

    @EnsuresOnThrow(on = Exception.class, value = "inherited()")
    @Override
    void fail(int x) throws IOException {
      set(x);
      throw new IOException("wide");
    }
  }

  @Override
  public Object apply(String name, Integer x) {
    try {
      return run(name, x, new Tank(), new Small(), new Wide());
    } catch (IOException e) {
      return "caught " + e.getMessage();
    }
  }

  private static Object run(String name, int x, Tank tank, Tank small, Wide wide)
      throws IOException {
    Source<String> lambda = y -> y == 2 ? null : "lambda";
    switch (name) {
      case "add" -> tank.add(x);
      case "fail" -> tank.fail(x);
      case "inherited fail" -> wide.fail(x);
      case "skip" -> tank.set(x);
      case "broken" -> {
        tank.set(x);
        tank.add(1);
      }
      case "inherited invariant" -> wide.reenter(x);
      case "small add" -> {
        small.add(x);
        return List.of(small.count, small.cells[0]);
      }
      case "overflow" -> {
        try {
          tank.dive(0);
        } catch (StackOverflowError expected) {
          tank.add(x);
        }
      }
      default -> {
        return switch (name) {
          case "private" -> tank.hidden(x);
          case "bridge" -> ((Source<String>) tank).get(x);
          case "default" -> tank.twice(x);
          case "lambda" -> lambda.get(x);
          case "throwing lambda" -> ((Source<Integer>) y -> 1 / (y - 1)).get(x);
          case "reference" -> ((IntUnaryOperator) wide::divide).applyAsInt(x);
          case "old reference" -> tank.bump(x)[0];
          case "old that throws" -> tank.divide(x);
          case "every old" -> tank.everyOld(x);
          case "guarded" -> tank.guarded(x);
          case "synchronized" -> tank.locked(x);
          case "reenter" -> tank.reenter(x);
          case "inner" -> tank.new Valve(x).open(x - 1);
          case "small" -> small.get(x);
          case "super" -> wide.get(x);
          case "inherited old" -> wide.bump(x)[0];
          case "null" -> (x == 0 ? null : tank).get(x);
          default -> throw new IllegalArgumentException(name);
        };
      }
    }
    return tank.count;
  }
}
