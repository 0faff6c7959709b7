package org.typedcontracts.runtime.v1;

import org.jspecify.annotations.Nullable;

/**
 * Collects the values of a clause's parts. Each {@code note} returns its value with the same static
 * type, so that it can wrap the part where it stands.
 */
public abstract class Parts {
  /** For the library's own subclass. */
  protected Parts() {}

  /** Receives the value of the part with this source text. */
  protected abstract void add(String text, @Nullable Object value);

  /** Notes a reference. */
  public final <T extends @Nullable Object> T note(String text, T value) {
    add(text, value);
    return value;
  }

  /** Notes a boolean. */
  public final boolean note(String text, boolean value) {
    add(text, value);
    return value;
  }

  /** Notes a byte. */
  public final byte note(String text, byte value) {
    add(text, value);
    return value;
  }

  /** Notes a short. */
  public final short note(String text, short value) {
    add(text, value);
    return value;
  }

  /** Notes a char. */
  public final char note(String text, char value) {
    add(text, value);
    return value;
  }

  /** Notes an int. */
  public final int note(String text, int value) {
    add(text, value);
    return value;
  }

  /** Notes a long. */
  public final long note(String text, long value) {
    add(text, value);
    return value;
  }

  /** Notes a float. */
  public final float note(String text, float value) {
    add(text, value);
    return value;
  }

  /** Notes a double. */
  public final double note(String text, double value) {
    add(text, value);
    return value;
  }
}
