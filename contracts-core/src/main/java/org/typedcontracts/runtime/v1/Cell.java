package org.typedcontracts.runtime.v1;

/** Holds a primitive old value. Unlike a box, it can be used again for the next call. */
public class Cell {
  long bits;

  /** Holds nothing yet. */
  public Cell() {}
}
