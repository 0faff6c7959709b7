package work;

import java.util.function.LongUnaryOperator;

/** A call that recurses through a chain of objects, each with an invariant. */
public class Recursion implements LongUnaryOperator {
  public static class Of10 extends Recursion {
    public Of10() {
      super(10);
    }
  }

  public static class Of100 extends Recursion {
    public Of100() {
      super(100);
    }
  }

  private Link first;

  Recursion(int length) {
    for (int i = 0; i < length; i++) {
      Link link = new Link();
      link.next = first;
      first = link;
    }
  }

  @Override
  public long applyAsLong(long n) {
    return first.sum(n);
  }
}
