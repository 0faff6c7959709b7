import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/**
 * The source of mixed.jar: types for classes of a later format to extend, call and be called by.
 */
public class Old {
  /** A client's type. */
  @Contracted
  public interface Scale {
    @Requires("x > 0")
    @Ensures("result >= x")
    int apply(int x);
  }

  /** A server, and a client's type that has an implementation. */
  @Contracted
  @Invariant("!busy")
  public static class Counter implements Scale {
    public boolean busy;
    public int total;

    @Requires("x < 10")
    @Ensures("total == old(total) + x")
    @Override
    public int apply(int x) {
      total += x;
      return x;
    }

    public void whileBusy(Runnable work) {
      busy = true;
      try {
        work.run();
      } finally {
        busy = false;
      }
    }
  }

  /** Demands more than its superclass. */
  public static class Strict extends Counter {
    @Requires("inherited() && x != 5")
    @Override
    public int apply(int x) {
      total += x;
      return 100 + x;
    }
  }

  public static int asScale(Scale scale, int x) {
    return scale.apply(x);
  }

  public static int asCounter(Counter counter, int x) {
    return counter.apply(x);
  }
}
