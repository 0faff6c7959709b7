package work;

import org.typedcontracts.Contracted;

/** Part of {@link Parameters}. */
@Contracted
public class Counter implements Sink {
  boolean open = true;
  long calls;

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void take() {
    calls++;
  }

  @Override
  public void take(long a) {
    calls++;
  }

  @Override
  public void take(long a, String b) {
    calls++;
  }

  @Override
  public void take(long a, String b, int c) {
    calls++;
  }

  @Override
  public void take(long a, String b, int c, Object d) {
    calls++;
  }

  @Override
  public void take(long a, String b, int c, Object d, double e) {
    calls++;
  }

  @Override
  public void take(long a, String b, int c, Object d, double e, boolean f) {
    calls++;
  }

  @Override
  public void refer(Object a, String b, Object c, String d) {
    calls++;
  }
}
