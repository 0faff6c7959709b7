package alone;

import java.util.function.BiFunction;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

/** Calls and bodies of each arity, with parameters and results of each primitive type. */
@Contracted
public class Arities implements BiFunction<String, Integer, Object> {
  /** Stands for the last parameter in the methods that have none. */
  static int x;

  @Contracted
  interface Client {
    @Requires("x > 0")
    @Ensures({"result == x > 1", "x != 2"})
    boolean m0();

    @Requires("x > 0")
    @Ensures({"result == x", "x != 2"})
    byte m1(int x);

    @Requires({"a == 2", "x > 0"})
    @Ensures({"result == x", "x != 2"})
    short m2(long a, int x);

    @Requires({"a == 0.5 && b", "x > 0"})
    @Ensures({"result == '0' + x", "x != 2"})
    char m3(double a, boolean b, int x);

    @Requires({"a == -2 && b == -3 && c == 'c'", "x > 0"})
    @Ensures({"result == x", "x != 2"})
    int m4(byte a, short b, char c, int x);

    @Requires({"a == 1.5f && b.length() == 1 && c.length == 3 && d == 1L << 40", "x > 0"})
    @Ensures({"result == x", "x != 2"})
    long m5(float a, String b, int[] c, long d, int x);

    @Requires({"a == null && b == 2 && c == 3 && d == 4.5 && e == 5", "x > 0"})
    @Ensures({"result == x", "x != 2"})
    float m6(Object a, int b, int c, double d, int e, int x);

    @Requires({"a == 2 && b == 'b' && c.length() == 1 && d && e == 5.5f && f == 6", "x > 0"})
    @Ensures({"result == x", "x != 2"})
    double m7(long a, char b, String c, boolean d, float e, byte f, int x);
  }

  /** These bodies are not woven. */
  static class Plain {
    public boolean m0() {
      return x > 1;
    }

    public byte m1(int x) {
      return (byte) x;
    }

    public short m2(long a, int x) {
      return (short) x;
    }

    public char m3(double a, boolean b, int x) {
      return (char) ('0' + x);
    }

    public int m4(byte a, short b, char c, int x) {
      return x;
    }

    public long m5(float a, String b, int[] c, long d, int x) {
      return x;
    }

    public float m6(Object a, int b, int c, double d, int e, int x) {
      return x;
    }

    public double m7(long a, char b, String c, boolean d, float e, byte f, int x) {
      return x;
    }
  }

  @Contracted
  static class Inheriting extends Plain implements Client {}

  @Contracted
  static class Own implements Client {
    public boolean m0() {
      return x > 1;
    }

    public byte m1(int x) {
      return (byte) x;
    }

    public short m2(long a, int x) {
      return (short) x;
    }

    public char m3(double a, boolean b, int x) {
      return (char) ('0' + x);
    }

    public int m4(byte a, short b, char c, int x) {
      return x;
    }

    public long m5(float a, String b, int[] c, long d, int x) {
      return x;
    }

    public float m6(Object a, int b, int c, double d, int e, int x) {
      return x;
    }

    public double m7(long a, char b, String c, boolean d, float e, byte f, int x) {
      return x;
    }
  }

  static class Strict extends Own {
    @Requires("inherited() && x != 5")
    public boolean m0() {
      return false;
    }

    @Requires("inherited() && x != 5")
    public byte m1(int x) {
      return 1;
    }

    @Requires("inherited() && x != 5")
    public short m2(long a, int x) {
      return 1;
    }

    @Requires("inherited() && x != 5")
    public char m3(double a, boolean b, int x) {
      return '1';
    }

    @Requires("inherited() && x != 5")
    public int m4(byte a, short b, char c, int x) {
      return 1;
    }

    @Requires("inherited() && x != 5")
    public long m5(float a, String b, int[] c, long d, int x) {
      return 1;
    }

    @Requires("inherited() && x != 5")
    public float m6(Object a, int b, int c, double d, int e, int x) {
      return 1;
    }

    @Requires("inherited() && x != 5")
    public double m7(long a, char b, String c, boolean d, float e, byte f, int x) {
      return 1;
    }
  }

  @Requires("x > 0")
  @Ensures({"result == x > 1", "x != 2"})
  static boolean s0() {
    return x > 1;
  }

  @Requires("x > 0")
  @Ensures({"result == x", "x != 2"})
  static byte s1(int x) {
    return (byte) x;
  }

  @Requires({"a == 2", "x > 0"})
  @Ensures({"result == x", "x != 2"})
  static short s2(long a, int x) {
    return (short) x;
  }

  @Requires({"a == 0.5 && b", "x > 0"})
  @Ensures({"result == '0' + x", "x != 2"})
  static char s3(double a, boolean b, int x) {
    return (char) ('0' + x);
  }

  @Requires({"a == -2 && b == -3 && c == 'c'", "x > 0"})
  @Ensures({"result == x", "x != 2"})
  static int s4(byte a, short b, char c, int x) {
    return x;
  }

  @Requires({"a == 1.5f && b.length() == 1 && c.length == 3 && d == 1L << 40", "x > 0"})
  @Ensures({"result == x", "x != 2"})
  static long s5(float a, String b, int[] c, long d, int x) {
    return x;
  }

  @Requires({"a == null && b == 2 && c == 3 && d == 4.5 && e == 5", "x > 0"})
  @Ensures({"result == x", "x != 2"})
  static float s6(Object a, int b, int c, double d, int e, int x) {
    return x;
  }

  @Requires({"a == 2 && b == 'b' && c.length() == 1 && d && e == 5.5f && f == 6", "x > 0"})
  @Ensures({"result == x", "x != 2"})
  static double s7(long a, char b, String c, boolean d, float e, byte f, int x) {
    return x;
  }

  /** The name is a kind of body and an arity, such as {@code "own 3"}. */
  @Override
  public Object apply(String name, Integer argument) {
    x = argument;
    int arity = Integer.parseInt(name.split(" ")[1]);
    return switch (name.split(" ")[0]) {
      case "plain" -> asClient(new Inheriting(), arity);
      case "own" -> asClient(new Own(), arity);
      case "strict" -> asOwn(new Strict(), arity);
      case "static" -> statically(arity);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Object asClient(Client client, int arity) {
    return switch (arity) {
      case 0 -> (Object) client.m0();
      case 1 -> (Object) client.m1(x);
      case 2 -> (Object) client.m2(2L, x);
      case 3 -> (Object) client.m3(0.5, true, x);
      case 4 -> (Object) client.m4((byte) -2, (short) -3, 'c', x);
      case 5 -> (Object) client.m5(1.5f, "b", new int[3], 1L << 40, x);
      case 6 -> (Object) client.m6(null, 2, 3, 4.5, 5, x);
      default -> (Object) client.m7(2L, 'b', "c", true, 5.5f, (byte) 6, x);
    };
  }

  private static Object asOwn(Own own, int arity) {
    return switch (arity) {
      case 0 -> (Object) own.m0();
      case 1 -> (Object) own.m1(x);
      case 2 -> (Object) own.m2(2L, x);
      case 3 -> (Object) own.m3(0.5, true, x);
      case 4 -> (Object) own.m4((byte) -2, (short) -3, 'c', x);
      case 5 -> (Object) own.m5(1.5f, "b", new int[3], 1L << 40, x);
      case 6 -> (Object) own.m6(null, 2, 3, 4.5, 5, x);
      default -> (Object) own.m7(2L, 'b', "c", true, 5.5f, (byte) 6, x);
    };
  }

  private static Object statically(int arity) {
    return switch (arity) {
      case 0 -> (Object) s0();
      case 1 -> (Object) s1(x);
      case 2 -> (Object) s2(2L, x);
      case 3 -> (Object) s3(0.5, true, x);
      case 4 -> (Object) s4((byte) -2, (short) -3, 'c', x);
      case 5 -> (Object) s5(1.5f, "b", new int[3], 1L << 40, x);
      case 6 -> (Object) s6(null, 2, 3, 4.5, 5, x);
      default -> (Object) s7(2L, 'b', "c", true, 5.5f, (byte) 6, x);
    };
  }
}
