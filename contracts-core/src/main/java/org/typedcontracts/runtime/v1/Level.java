package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/**
 * A thread's place for the calls at one depth. A call site leaves its offer in the first level that
 * is not open. The body opens that level, which hides the offer from the calls that it makes. A
 * level is also the cell for its call's first old value.
 *
 * <p>Advice keeps the old values of these fields in its locals, and ends a call by writing them
 * back: unlike a method call, that cannot fail while a {@link StackOverflowError} unwinds.
 */
public abstract class Level extends Cell {
  /** The track that this level is part of. */
  public final Track track;

  /** The track's depth while this is the first level that is not open. */
  public final int index;

  /** The receiver that the offer is for; while the level is open, the object that is inside. */
  public @Nullable Object object;

  /** What the call site knows, or 0. A number, since storing a reference costs a GC barrier. */
  public int offer;

  /** For the library's own subclass. */
  protected Level(Track track, int index) {
    this.track = track;
    this.index = index;
  }

  /** The level of the calls that are made while this one is open. */
  public abstract Level above();
}
