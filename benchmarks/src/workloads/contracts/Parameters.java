package work;

import java.util.function.LongUnaryOperator;

/** Calls through an interface with up to six parameters of mixed types, or four references. */
public class Parameters {
  final Counter counter = new Counter();
  final Sink sink = counter;
  String text = "text";
  int count = 1000;
  double share = 0.5;
  boolean flag = true;

  public static class Of0 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      counter.open = n > 0;
      sink.take();
      return n;
    }
  }

  public static class Of1 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n);
      return n;
    }
  }

  public static class Of2 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n, text);
      return n;
    }
  }

  public static class Of3 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n, text, count);
      return n;
    }
  }

  public static class Of4 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n, text, count, this);
      return n;
    }
  }

  public static class Of5 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n, text, count, this, share);
      return n;
    }
  }

  public static class Of6 extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.take(n, text, count, this, share, flag);
      return n;
    }
  }

  public static class References extends Parameters implements LongUnaryOperator {
    @Override
    public long applyAsLong(long n) {
      sink.refer(n > 0 ? this : null, text, sink, text);
      return n;
    }
  }
}
