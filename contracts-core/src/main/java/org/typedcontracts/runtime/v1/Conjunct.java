package org.typedcontracts.runtime.v1;

import java.util.List;

/**
 * One operand of the top-level {@code &&}s of a precondition. It is no record, since code for Java
 * 16 or older cannot name one.
 */
public final class Conjunct {
  private final boolean inherited;
  private final List<String> reads;

  /** For generated code. */
  public Conjunct(boolean inherited, List<String> reads) {
    this.inherited = inherited;
    this.reads = reads;
  }

  /** Whether the operand is just {@code inherited()}. */
  public boolean inherited() {
    return inherited;
  }

  /**
   * An entry for each instance field or method of the receiver that the operand names: the binary
   * names, separated by spaces, of every supertype that declares that member, the contracted type
   * included.
   */
  public List<String> reads() {
    return reads;
  }
}
