package org.typedcontracts.internal.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Cell;
import org.typedcontracts.runtime.v1.Level;

/** A level of a {@link CallStack}, with what woven code need not see. */
final class StackLevel extends Level {
  /** Up to this depth a scan is cheaper than the index, which needs identity hash codes. */
  private static final int SCAN_LIMIT = 12;

  private static final Cell[] NO_CELLS = new Cell[0];

  final @Nullable StackLevel below;

  /** For the further primitive old values of the call that has opened this level. */
  Cell[] cells = NO_CELLS;

  /** Where this level stands in the {@link InsideIndex}. */
  int slot = InsideIndex.UNSEEN;

  /** In a construction, {@link Site#constructor} of the first constructor entered; otherwise 0. */
  int constructor;

  /** In a construction, what a constructor's postcondition needs from the start of its body. */
  @Nullable Object note;

  /** In a construction, the receiver of the offer that was waiting here. */
  @Nullable Object displaced;

  StackLevel(CallStack stack, @Nullable StackLevel below) {
    super(stack, below == null ? 0 : below.index + 1);
    this.below = below;
  }

  CallStack stack() {
    return (CallStack) track;
  }

  @Override
  public Level above() {
    return stack().level(index + 1);
  }

  /** Opens this level with an object inside, or none. */
  void open(@Nullable Object inside) {
    if (object != inside) {
      object = inside;
    }
    open();
  }

  /** Opens this level with the object that it has. */
  void open() {
    slot = InsideIndex.UNSEEN;
    track.depth = index + 1;
  }

  /** Whether the object of this open level is under construction or in a call further down. */
  boolean isReentered() {
    StackLevel next = below;
    return next != null && (next.object == object || isFurtherDown(next));
  }

  private boolean isFurtherDown(StackLevel next) {
    if (index > SCAN_LIMIT) {
      return InsideIndex.add(stack(), this, next);
    }
    for (StackLevel level = next.below; level != null; level = level.below) {
      if (level.object == object) {
        return true;
      }
    }
    return false;
  }

  /** Makes room for a cell beyond the last. */
  Cell newCell(int slot) {
    Cell[] had = cells;
    Cell[] more = Arrays.copyOf(had, slot + 1);
    for (int i = had.length; i <= slot; i++) {
      more[i] = new Cell();
    }
    cells = more;
    return more[slot];
  }
}
