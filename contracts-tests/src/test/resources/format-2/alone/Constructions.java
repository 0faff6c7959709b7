package alone;

import java.util.function.BiFunction;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** The kinds of constructor. */
public class Constructions implements BiFunction<String, Integer, Object> {
  static class Root {
    Root(int x) {
      if (x == 0) {
        throw new IllegalStateException("root");
      }
    }
  }

  @Contracted
  @Invariant("size > 0")
  static class Box extends Root {
    int size;

    @Requires("x != 0")
    @Ensures("size == old(x)")
    Box(int x) {
      super(x);
      grow(x == 2 ? 1 : x);
      if (x == 3) {
        throw new IllegalStateException("box");
      }
    }

    @Requires("x != 4")
    @Ensures("size != 5")
    Box(long x, String unused) {
      this((int) x);
      size = Math.abs(size);
    }

    Box(double x) {
      this((long) x, "");
    }

    Box(int x, boolean unused) {
      super(x);
    }

    void grow(int x) {
      size += x;
    }
  }

  @Invariant("inherited() && size != 7")
  static class Crate extends Box {
    @Requires("x != 6")
    @Ensures("size != 8")
    Crate(int x) {
      super(x);
      grow(x == -1 ? 2 : 0);
    }
  }

  @Contracted
  @Invariant("low != 2")
  record Range(@Requires("low > 0") int low, @Ensures("result != 3") long high) {
    Range(int x) {
      this(x, x);
    }
  }

  @Contracted
  @Invariant("weight > 0")
  enum Coin {
    PENNY(1),
    POUND(2) {
      @Override
      int times(int x) {
        return -x;
      }
    };

    final int weight;

    @Requires("weight > 0")
    @Ensures("this.weight == weight")
    Coin(int weight) {
      this.weight = weight;
    }

    @Requires("x > 0")
    @Ensures("result > 0")
    int times(int x) {
      return weight * x;
    }
  }

  @Contracted
  enum Forged {
    COIN(0);

    @Requires("weight > 0")
    Forged(int weight) {}
  }

  @Contracted
  static class Shape {
    static final Shape UNIT = new Square(1);
  }

  /** Its first object is made before its static initializer has run. */
  @Invariant("side != 2")
  static class Square extends Shape {
    final int side;

    @Requires("side > 0")
    Square(int side) {
      this.side = side;
    }
  }

  @Override
  public Object apply(String name, Integer argument) {
    int x = argument;
    return switch (name) {
      case "box" -> new Box(x).size;
      case "chain" -> new Box((double) x).size;
      case "no clauses" -> new Box(x, true).size;
      case "subclass" -> new Crate(x).size;
      case "anonymous" -> new Box(x) {}.size;
      case "record" -> new Range(x, x).high();
      case "record chain" -> new Range(x).high();
      case "enum" -> (x == 2 ? Coin.POUND : Coin.PENNY).times(x);
      case "forged" -> Forged.COIN;
      case "early" -> new Square(x).side;
      default -> throw new IllegalArgumentException(name);
    };
  }
}
