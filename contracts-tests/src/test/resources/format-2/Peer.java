import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/**
 * Extends and calls the types of format 1, and has types for later formats to extend and call. The
 * jars hold it under one name for each way of weaving, so that one loader can have them all.
 */
public class Peer {
  /** A client's type. */
  @Contracted
  public interface Gauge {
    @Requires("x > 0")
    @Ensures("result >= x")
    int read(int x);
  }

  /** Demands more than its superclass of format 1. */
  @Invariant({"inherited()", "total != 8"})
  public static class Strict extends Old.Counter {
    public Strict() {}

    @Requires("start >= 0")
    public Strict(int start) {
      total = start;
    }

    @Requires("inherited() && x != 5")
    @Ensures("inherited()")
    @Override
    public int apply(int x) {
      total += x == 7 ? 0 : x;
      return 100 + x;
    }

    @Override
    public void whileBusy(Runnable work) {
      busy = true;
      try {
        work.run();
      } finally {
        busy = false;
      }
    }
  }

  public static Old.Scale lambda() {
    return x -> x == 2 ? 0 : x;
  }

  public static int asScale(Old.Scale scale, int x) {
    return scale.apply(x);
  }

  public static int asCounter(Old.Counter counter, int x) {
    return counter.apply(x);
  }

  public static int asStrict(Strict strict, int x) {
    return strict.apply(x);
  }

  public static int asGauge(Gauge gauge, int x) {
    return gauge.read(x);
  }
}
