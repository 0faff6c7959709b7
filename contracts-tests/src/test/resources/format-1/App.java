import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Contracts;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** The source of the jar beside it. It reaches every advice, and what generated code calls. */
public class App {
  static boolean open;

  @Contracted
  interface Api {
    @Requires("App.open")
    void call();

    @Requires("p0 > 0")
    void call(int p0);

    @Requires("p1 > 0")
    void call(int p0, int p1);

    @Requires("p2 > 0")
    void call(int p0, int p1, int p2);

    @Requires("p3 > 0")
    void call(int p0, int p1, int p2, int p3);

    @Requires("p4 > 0")
    void call(int p0, int p1, int p2, int p3, int p4);

    @Requires("p5 > 0")
    void call(int p0, int p1, int p2, int p3, int p4, int p5);

    @Requires("p6 > 0")
    void call(int p0, int p1, int p2, int p3, int p4, int p5, int p6);
  }

  static class Plain {
    public void call() {}

    public void call(int p0) {}

    public void call(int p0, int p1) {}

    public void call(int p0, int p1, int p2) {}

    public void call(int p0, int p1, int p2, int p3) {}

    public void call(int p0, int p1, int p2, int p3, int p4) {}

    public void call(int p0, int p1, int p2, int p3, int p4, int p5) {}

    public void call(int p0, int p1, int p2, int p3, int p4, int p5, int p6) {}
  }

  @Contracted
  static class Borrowed extends Plain implements Api {}

  static class Unmarked implements Api {
    @Override
    public void call() {}

    @Override
    public void call(int p0) {}

    @Override
    public void call(int p0, int p1) {}

    @Override
    public void call(int p0, int p1, int p2) {}

    @Override
    public void call(int p0, int p1, int p2, int p3) {}

    @Override
    public void call(int p0, int p1, int p2, int p3, int p4) {}

    @Override
    public void call(int p0, int p1, int p2, int p3, int p4, int p5) {}

    @Override
    public void call(int p0, int p1, int p2, int p3, int p4, int p5, int p6) {}
  }

  @Contracted
  static class Made {
    @Requires("App.open")
    Made() {}

    @Requires("App.open")
    static void shared() {}

    @Requires("p0 > 0")
    Made(int p0) {}

    @Requires("p0 > 0")
    static void shared(int p0) {}

    @Requires("p1 > 0")
    Made(int p0, int p1) {}

    @Requires("p1 > 0")
    static void shared(int p0, int p1) {}

    @Requires("p2 > 0")
    Made(int p0, int p1, int p2) {}

    @Requires("p2 > 0")
    static void shared(int p0, int p1, int p2) {}

    @Requires("p3 > 0")
    Made(int p0, int p1, int p2, int p3) {}

    @Requires("p3 > 0")
    static void shared(int p0, int p1, int p2, int p3) {}

    @Requires("p4 > 0")
    Made(int p0, int p1, int p2, int p3, int p4) {}

    @Requires("p4 > 0")
    static void shared(int p0, int p1, int p2, int p3, int p4) {}

    @Requires("p5 > 0")
    Made(int p0, int p1, int p2, int p3, int p4, int p5) {}

    @Requires("p5 > 0")
    static void shared(int p0, int p1, int p2, int p3, int p4, int p5) {}

    @Requires("p6 > 0")
    Made(int p0, int p1, int p2, int p3, int p4, int p5, int p6) {}

    @Requires("p6 > 0")
    static void shared(int p0, int p1, int p2, int p3, int p4, int p5, int p6) {}
  }

  @Contracted
  static class Counter {
    @Requires("step != 7")
    @Ensures("result >= 0")
    long move(int step) {
      return 0;
    }
  }

  @Invariant("count != 3")
  static class Limited extends Counter {
    private long count;
    private String name = "limited";

    @Requires("inherited() && count + step < 5")
    @Ensures("inherited() && count == old(count) + step && name.equals(old(name))")
    @EnsuresOnThrow(on = IllegalStateException.class, value = "count == old(count)")
    @Override
    long move(int step) {
      count += step == 2 ? 1 : step;
      if (step == 4) {
        throw new IllegalStateException();
      }
      return count;
    }
  }

  private static List<Runnable> calls(int x) {
    List<Runnable> calls = new ArrayList<>();
    for (Api api : List.of(new Borrowed(), new Unmarked())) {
      calls.add(() -> api.call());
      calls.add(() -> api.call(x));
      calls.add(() -> api.call(1, x));
      calls.add(() -> api.call(1, 1, x));
      calls.add(() -> api.call(1, 1, 1, x));
      calls.add(() -> api.call(1, 1, 1, 1, x));
      calls.add(() -> api.call(1, 1, 1, 1, 1, x));
      calls.add(() -> api.call(1, 1, 1, 1, 1, 1, x));
    }
    calls.add(() -> new Made());
    calls.add(() -> Made.shared());
    calls.add(() -> new Made(x));
    calls.add(() -> Made.shared(x));
    calls.add(() -> new Made(1, x));
    calls.add(() -> Made.shared(1, x));
    calls.add(() -> new Made(1, 1, x));
    calls.add(() -> Made.shared(1, 1, x));
    calls.add(() -> new Made(1, 1, 1, x));
    calls.add(() -> Made.shared(1, 1, 1, x));
    calls.add(() -> new Made(1, 1, 1, 1, x));
    calls.add(() -> Made.shared(1, 1, 1, 1, x));
    calls.add(() -> new Made(1, 1, 1, 1, 1, x));
    calls.add(() -> Made.shared(1, 1, 1, 1, 1, x));
    calls.add(() -> new Made(1, 1, 1, 1, 1, 1, x));
    calls.add(() -> Made.shared(1, 1, 1, 1, 1, 1, x));
    return calls;
  }

  /** How many of 32 calls are rejected. */
  public static long rejected(boolean good) {
    open = good;
    Contracts.assertChecked(Unmarked.class);
    return calls(good ? 1 : 0).stream().filter(call -> !outcome(call).equals("ok")).count();
  }

  /** The message of a move's violation, or "ok". */
  public static String move(int step, boolean asCounter) {
    Limited limited = new Limited();
    Counter counter = limited;
    return outcome(asCounter ? () -> counter.move(step) : () -> limited.move(step));
  }

  private static String outcome(Runnable call) {
    try {
      call.run();
      return "ok";
    } catch (ContractViolation violation) {
      return violation.getMessage();
    }
  }
}
