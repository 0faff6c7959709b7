package org.typedcontracts.runtime.v1;

/** Holds a primitive old value. Unlike a box, it can be used again for the next call. */
public final class Cell {
  long bits;

  /** Holds nothing yet. */
  public Cell() {}
}
