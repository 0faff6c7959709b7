package work;

import java.util.function.LongUnaryOperator;

/** Every clause reads private fields. */
public class PrivateFields implements LongUnaryOperator {
  private final Tank tank = new Tank();

  @Override
  public long applyAsLong(long n) {
    tank.drain(n);
    return n;
  }
}
