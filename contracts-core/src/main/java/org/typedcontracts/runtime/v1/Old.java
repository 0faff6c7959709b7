package org.typedcontracts.runtime.v1;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a value captured on entry the static type of its expression, which the processor never
 * needs to know. Overload resolution does the work, and the expression is not evaluated again:
 *
 * <pre>{@code
 * var type = false ? Old.typeOf(balance()) : null;
 * return balance() == Old.value(type, old) - amount;
 * }</pre>
 */
@SuppressWarnings("UnusedVariable") // The parameters exist for their static types.
public final class Old {
  private record Failed(Exception cause) {}

  private Old() {}

  /** Stands in for the value of an expression that threw; reading it throws the same exception. */
  public static Object failed(Exception cause) {
    return new Failed(cause);
  }

  private static @Nullable Object read(@Nullable Object captured) {
    if (captured instanceof Failed failed) {
      throw Access.rethrow(failed.cause());
    }
    return captured;
  }

  /** Keeps a reference as it is. */
  public static @Nullable Object keep(@Nullable Cell cell, @Nullable Object value) {
    return value;
  }

  /** Keeps a whole number or a char in {@code cell}, or in a new one. */
  public static Object keep(@Nullable Cell cell, long value) {
    Cell kept = cell != null ? cell : new Cell();
    kept.bits = value;
    return kept;
  }

  /** Keeps a floating-point number. Every float is a double. */
  public static Object keep(@Nullable Cell cell, double value) {
    return keep(cell, Double.doubleToRawLongBits(value));
  }

  /** Keeps a boolean. */
  public static Object keep(@Nullable Cell cell, boolean value) {
    return keep(cell, value ? 1L : 0L);
  }

  private static long bits(@Nullable Object captured) {
    return ((Cell) Objects.requireNonNull(read(captured))).bits;
  }

  /** The witness of a reference type. */
  public static <T extends @Nullable Object> @Nullable Supplier<T> typeOf(T expression) {
    return null;
  }

  /** The witness of boolean. */
  public static boolean @Nullable [] typeOf(boolean expression) {
    return null;
  }

  /** The witness of byte. */
  public static byte @Nullable [] typeOf(byte expression) {
    return null;
  }

  /** The witness of short. */
  public static short @Nullable [] typeOf(short expression) {
    return null;
  }

  /** The witness of char. */
  public static char @Nullable [] typeOf(char expression) {
    return null;
  }

  /** The witness of int. */
  public static int @Nullable [] typeOf(int expression) {
    return null;
  }

  /** The witness of long. */
  public static long @Nullable [] typeOf(long expression) {
    return null;
  }

  /** The witness of float. */
  public static float @Nullable [] typeOf(float expression) {
    return null;
  }

  /** The witness of double. */
  public static double @Nullable [] typeOf(double expression) {
    return null;
  }

  /** Reads a captured reference. */
  @SuppressWarnings("unchecked") // The witness comes from the expression that was captured.
  public static <T> @Nullable T value(@Nullable Supplier<T> type, @Nullable Object captured) {
    return (T) read(captured);
  }

  /** Reads a captured boolean. */
  public static boolean value(boolean @Nullable [] type, @Nullable Object captured) {
    return bits(captured) != 0;
  }

  /** Reads a captured byte. */
  public static byte value(byte @Nullable [] type, @Nullable Object captured) {
    return (byte) bits(captured);
  }

  /** Reads a captured short. */
  public static short value(short @Nullable [] type, @Nullable Object captured) {
    return (short) bits(captured);
  }

  /** Reads a captured char. */
  public static char value(char @Nullable [] type, @Nullable Object captured) {
    return (char) bits(captured);
  }

  /** Reads a captured int. */
  public static int value(int @Nullable [] type, @Nullable Object captured) {
    return (int) bits(captured);
  }

  /** Reads a captured long. */
  public static long value(long @Nullable [] type, @Nullable Object captured) {
    return bits(captured);
  }

  /** Reads a captured float. */
  public static float value(float @Nullable [] type, @Nullable Object captured) {
    return (float) Double.longBitsToDouble(bits(captured));
  }

  /** Reads a captured double. */
  public static double value(double @Nullable [] type, @Nullable Object captured) {
    return Double.longBitsToDouble(bits(captured));
  }
}
