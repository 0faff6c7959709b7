package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Part of {@link Parameters}. */
@Contracted
@Invariant("isOpen()")
public interface Sink {
  boolean isOpen();

  @Requires("isOpen()")
  void take();

  @Requires("a > 0")
  void take(long a);

  @Requires("a > 0 && b != null")
  void take(long a, String b);

  @Requires("a > 0 && b != null && c > 0")
  void take(long a, String b, int c);

  @Requires("a > 0 && b != null && c > 0 && d != null")
  void take(long a, String b, int c, Object d);

  @Requires("a > 0 && b != null && c > 0 && d != null && e < 1")
  void take(long a, String b, int c, Object d, double e);

  @Requires("a > 0 && b != null && c > 0 && d != null && e < 1 && f")
  void take(long a, String b, int c, Object d, double e, boolean f);

  @Requires("a != null && b != null && c != d")
  void refer(Object a, String b, Object c, String d);
}
