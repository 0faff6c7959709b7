package org.typedcontracts.runtime.v3;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v2.Olds;

/**
 * The receiver, the arguments and the outcome of one call, as clauses read them. A primitive needs
 * no box: a whole number, a char or a boolean is kept as a long, and a floating-point number as the
 * bits of a double. The object serves one call after another, and has room for old values too.
 */
public class Call extends Olds {
  /** The index at which the getters find the result, or the exception that left the method. */
  public static final int OUTCOME = -1;

  private static final long[] NO_BITS = {};
  private static final @Nullable Object[] NO_REFERENCES = {};

  /** The receiver. It is null for a static method, and for the precondition of a constructor. */
  public @Nullable Object self;

  // The first argument is all that most calls have, so it is spared the arrays.
  private long firstBits;
  private @Nullable Object firstReference;
  private long[] laterBits = NO_BITS;
  private @Nullable Object[] laterReferences = NO_REFERENCES;
  private int arguments;

  private long outcomeBits;
  private @Nullable Object outcome;
  private boolean threw;

  /** Holds nothing yet. */
  protected Call() {
    super(0);
  }

  /** A call that has not ended, with boxed arguments. */
  public static Call of(@Nullable Object self, @Nullable Object[] arguments) {
    Call call = new Call();
    call.self = self;
    call.addBoxed(arguments);
    return call;
  }

  /** Adds the next argument, which is either the bits or the reference. */
  public final void add(long bits, @Nullable Object reference) {
    int later = arguments++ - 1;
    if (later < 0) {
      firstBits = bits;
      firstReference = reference;
      return;
    }
    if (later >= laterBits.length) {
      makeRoom(later * 2 + 3);
    }
    laterBits[later] = bits;
    laterReferences[later] = reference;
  }

  private void makeRoom(int length) {
    laterReferences = Arrays.copyOf(laterReferences, length);
    laterBits = Arrays.copyOf(laterBits, length);
  }

  /** Adds arguments that may be boxes. Each can then be read as a primitive or as it is. */
  public final void addBoxed(@Nullable Object[] boxed) {
    for (Object argument : boxed) {
      add(bitsOf(argument), argument);
    }
  }

  /** Notes the result, which is either the bits or the reference. */
  public final void returned(long bits, @Nullable Object reference) {
    outcomeBits = bits;
    outcome = reference;
  }

  /** Notes the exception that left the method. */
  public final void threw(Exception exception) {
    outcome = exception;
    threw = true;
  }

  /** Whether an exception has left the method. */
  public final boolean hasThrown() {
    return threw;
  }

  /** That exception, if one did. */
  public final @Nullable Exception thrown() {
    return threw ? (Exception) outcome : null;
  }

  /** Lets go of the arguments, the outcome and the old values. */
  protected final void forgetValues() {
    for (int later = Math.min(arguments - 1, laterReferences.length); later > 0; later--) {
      laterReferences[later - 1] = null;
    }
    arguments = 0;
    firstReference = null;
    outcome = null;
    threw = false;
    forget();
  }

  /** The argument at an index, or the {@link #OUTCOME}, if it is a reference. */
  public final @Nullable Object referenceAt(int index) {
    return index == 0 ? firstReference : index < 0 ? outcome : laterReferences[index - 1];
  }

  /** The same for a whole number or a char. */
  public final long longAt(int index) {
    return index == 0 ? firstBits : index < 0 ? outcomeBits : laterBits[index - 1];
  }

  /** The same for a floating-point number. */
  public final double doubleAt(int index) {
    return Double.longBitsToDouble(longAt(index));
  }

  /** The same for a boolean. */
  public final boolean booleanAt(int index) {
    return longAt(index) != 0;
  }

  /** The same for a value of any type, in a box if that is primitive. */
  public final @Nullable Object boxedAt(int index, Class<?> type) {
    return switch (type.isPrimitive() ? type.getName() : "") {
      case "boolean" -> booleanAt(index);
      case "byte" -> (byte) longAt(index);
      case "char" -> (char) longAt(index);
      case "short" -> (short) longAt(index);
      case "int" -> (int) longAt(index);
      case "long" -> longAt(index);
      case "float" -> (float) doubleAt(index);
      case "double" -> doubleAt(index);
      default -> referenceAt(index);
    };
  }

  /** All arguments, for a member with these parameters. */
  public final @Nullable Object[] boxedArguments(Class<?>[] types) {
    @Nullable Object[] boxed = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      boxed[i] = boxedAt(i, types[i]);
    }
    return boxed;
  }

  /** The bits of the primitive in a box; 0 for any other object, whose code is not run. */
  public static long bitsOf(@Nullable Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToRawLongBits(((Number) value).doubleValue());
    }
    if (value instanceof Character letter) {
      return letter;
    }
    return value instanceof Boolean truth && truth ? 1 : 0;
  }
}
