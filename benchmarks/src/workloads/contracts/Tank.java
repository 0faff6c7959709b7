package work;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** Part of {@link PrivateFields}. */
@Contracted
@Invariant("level >= floor")
public class Tank {
  private long level = Long.MAX_VALUE;
  private long floor = 10;

  @Requires({"n > 0", "n <= level - floor"})
  @Ensures("level == old(level) - n")
  public void drain(long n) {
    level -= n;
  }
}
