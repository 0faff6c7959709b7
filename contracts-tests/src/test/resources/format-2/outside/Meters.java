package outside;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.typedcontracts.Contracted;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Requires;
import org.typedcontracts.runtime.v2.Preempted;

/** The source of outside.jar: contracts for an interface, a class and a type of the JDK. */
public class Meters implements BiFunction<String, Integer, Object> {
  /** Knows nothing of contracts. */
  public interface Meter {
    int read(int x);
  }

  @ContractsFor(Meter.class)
  interface MeterContracts extends Meter {
    @Requires("x > 0")
    @Ensures("result >= x")
    @EnsuresOnThrow(on = IllegalStateException.class, value = "x == 3")
    @Override
    int read(int x);
  }

  /** Knows nothing of contracts. */
  public static class Pile<T> {
    public int size;

    public void push(T item) {
      size += item.equals(2) ? 0 : 1;
    }
  }

  @ContractsFor(Pile.class)
  abstract static class PileContracts<T> extends Pile<T> {
    @Ensures("size == old(probe(size, item)) + 1")
    @Override
    public abstract void push(T item);

    /** Ends the call with an exception, as a helper in contracts-jdk does. */
    static int probe(int size, Object item) {
      if (item.equals(3)) {
        throw new Preempted(new IllegalStateException("probe"));
      }
      return size;
    }
  }

  @ContractsFor(IntSupplier.class)
  interface SupplierContracts extends IntSupplier {
    @Ensures("result >= 0")
    @Override
    int getAsInt();
  }

  /** Its body is not woven. */
  public static class Plain implements Meter {
    @Override
    public int read(int x) {
      if (x > 2) {
        throw new IllegalStateException("plain");
      }
      return x == 2 ? 0 : x;
    }
  }

  /** Demands more than the target. */
  @Contracted
  public static class Strict implements Meter {
    @Requires("inherited() && x != 5")
    @Override
    public int read(int x) {
      return x == 2 ? 0 : x;
    }
  }

  public static int asMeter(Meter meter, int x) {
    return meter.read(x);
  }

  @Override
  public Object apply(String name, Integer x) {
    return switch (name) {
      case "plain" -> asMeter(new Plain(), x);
      case "strict" -> asMeter(new Strict(), x);
      case "lambda" -> asMeter(y -> y == 2 ? 0 : y, x);
      case "jdk" -> ((IntSupplier) () -> x).getAsInt();
      case "class" -> {
        Pile<Integer> pile = new Pile<>();
        pile.push(x);
        yield pile.size;
      }
      default -> throw new IllegalArgumentException(name);
    };
  }
}
