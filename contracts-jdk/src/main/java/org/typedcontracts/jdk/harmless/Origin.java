package org.typedcontracts.jdk.harmless;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Where a value in a method's code has come from, and so how to find it without running that. */
sealed interface Origin {
  /** The value in a call with these operands, or {@link Fixed#UNKNOWN}. */
  default @Nullable Object objectGiven(@Nullable Object[] operands) {
    return Fixed.UNKNOWN;
  }

  /** The origins that need no more description. */
  enum Fixed implements Origin {
    /** A primitive, null, or an object of one of the JDK's value classes. */
    VALUE {
      @Override
      public Object objectGiven(@Nullable Object[] operands) {
        return ""; // Any such object is as harmless as another.
      }
    },
    /** An exception or a text that the code is building, and that nobody else can see yet. */
    NEW,
    UNKNOWN
  }

  /** The receiver of the query, at index 0, or one of its arguments. */
  record Operand(int index) implements Origin {
    @Override
    public @Nullable Object objectGiven(@Nullable Object[] operands) {
      return operands[index];
    }
  }

  /** An array that an instruction has made, as for the arguments of {@code Objects.hash}. */
  record NewArray(AbstractInsnNode instruction) implements Origin {}

  /** An accessible field of some object; if the field is static, the holder is ignored. */
  record FieldOf(Origin holder, Field field) implements Origin {
    @Override
    public @Nullable Object objectGiven(@Nullable Object[] operands) {
      Object object = holder.objectGiven(operands);
      try {
        // On an object of another class, a cast would have failed before the field is read.
        return object == Fixed.UNKNOWN
            ? object
            : Modifier.isStatic(field.getModifiers())
                    || field.getDeclaringClass().isInstance(object)
                ? field.get(object)
                : null;
      } catch (IllegalAccessException e) {
        return Fixed.UNKNOWN;
      }
    }
  }
}
