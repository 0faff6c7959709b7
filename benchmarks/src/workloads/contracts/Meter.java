package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/** Part of {@link Precondition}. */
@Contracted
public class Meter {
  long total;

  @Requires("n > 0")
  public void add(long n) {
    total += n;
  }
}
