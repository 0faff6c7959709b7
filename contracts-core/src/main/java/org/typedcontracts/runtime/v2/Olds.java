package org.typedcontracts.runtime.v2;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Access;
import org.typedcontracts.runtime.v1.Old;

/**
 * The values that one call has captured on entry, each in a numbered slot. A primitive needs no
 * box, and the object serves one call after another.
 *
 * <p>The first parameter of {@code value} is a witness from {@link Old}, which gives the value the
 * static type of its expression.
 */
@SuppressWarnings("UnusedVariable") // The witnesses exist for their static types.
public class Olds {
  private static final long[] NO_BITS = {};
  private static final @Nullable Object[] NO_REFERENCES = {};

  private record Failed(Exception cause) {}

  /** Slot 0, which is all that most calls need. The array has the others. */
  private long first;

  private long[] bits = NO_BITS;
  private @Nullable Object[] references = NO_REFERENCES;
  private boolean holdsReferences;

  /** Has room for so many values. */
  public Olds(int slots) {
    reserve(slots);
  }

  /** How many values there is room for. */
  public final int capacity() {
    return bits.length + 1;
  }

  /** Makes room for so many values, before any is kept. */
  public final void reserve(int slots) {
    if (slots > 1 && slots > capacity()) {
      bits = new long[slots - 1];
    }
  }

  /** Lets go of all objects. */
  public final void forget() {
    if (holdsReferences) {
      Arrays.fill(references, null);
      holdsReferences = false;
    }
  }

  /** Keeps a reference as it is. */
  public final void keep(int slot, @Nullable Object value) {
    if (slot >= references.length) {
      references = Arrays.copyOf(references, capacity());
    }
    holdsReferences = true;
    references[slot] = value;
  }

  /** Keeps a whole number or a char. */
  public final void keep(int slot, long value) {
    if (slot == 0) {
      first = value;
    } else {
      bits[slot - 1] = value;
    }
  }

  /** Keeps a floating-point number. Every float is a double. */
  public final void keep(int slot, double value) {
    keep(slot, Double.doubleToRawLongBits(value));
  }

  /** Keeps a boolean. */
  public final void keep(int slot, boolean value) {
    keep(slot, value ? 1L : 0L);
  }

  /** Notes that an expression threw; reading its value throws the same exception. */
  public final void fail(int slot, Exception cause) {
    if (cause instanceof Preempted preempted) {
      throw Access.rethrow(preempted.exception);
    }
    keep(slot, new Failed(cause));
  }

  /** Reads a reference. */
  public final @Nullable Object reference(int slot) {
    Object value = references[slot];
    if (value instanceof Failed failed) {
      throw Access.rethrow(failed.cause());
    }
    return value;
  }

  /** Reads a boolean. */
  public final boolean isTrue(int slot) {
    return bits(slot) != 0;
  }

  private long bits(int slot) {
    if (holdsReferences && slot < references.length) {
      reference(slot);
    }
    return slot == 0 ? first : bits[slot - 1];
  }

  /** Reads a reference. */
  @SuppressWarnings("unchecked") // The witness comes from the expression that was captured.
  public final <T> @Nullable T value(@Nullable Supplier<T> type, int slot) {
    return (T) reference(slot);
  }

  /** Reads a boolean. */
  public final boolean value(boolean @Nullable [] type, int slot) {
    return isTrue(slot);
  }

  /** Reads a byte. */
  public final byte value(byte @Nullable [] type, int slot) {
    return (byte) bits(slot);
  }

  /** Reads a short. */
  public final short value(short @Nullable [] type, int slot) {
    return (short) bits(slot);
  }

  /** Reads a char. */
  public final char value(char @Nullable [] type, int slot) {
    return (char) bits(slot);
  }

  /** Reads an int. */
  public final int value(int @Nullable [] type, int slot) {
    return (int) bits(slot);
  }

  /** Reads a long. */
  public final long value(long @Nullable [] type, int slot) {
    return bits(slot);
  }

  /** Reads a float. */
  public final float value(float @Nullable [] type, int slot) {
    return (float) Double.longBitsToDouble(bits(slot));
  }

  /** Reads a double. */
  public final double value(double @Nullable [] type, int slot) {
    return Double.longBitsToDouble(bits(slot));
  }
}
