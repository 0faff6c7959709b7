package org.typedcontracts.internal.search.program;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.Access;

/**
 * One way to make an object from parts, and the same as source.
 *
 * @param maker the user's constructor or factory, if it is one
 * @param parameters the types of that maker's parameters
 * @param isVariadic whether any part can be left out
 */
public record Form(
    Function<List<String>, String> source,
    Builder builder,
    @Nullable Executable maker,
    List<Shape> parameters,
    boolean isVariadic) {
  /** Makes the object. */
  public interface Builder {
    /** From the values of the parts. */
    @Nullable Object build(@Nullable Object[] parts) throws Exception;
  }

  /** Marks the objects that stand for lambdas. */
  public interface MadeUp {}

  /** A form whose source is a template, with {@code %s} for the list of its parts. */
  public static Form of(String template, boolean isVariadic, Builder builder) {
    return new Form(
        parts -> template.replace("%s", String.join(", ", parts)),
        builder,
        null,
        List.of(),
        isVariadic);
  }

  /** Whether a class stands for a lambda. */
  public static boolean isMadeUp(Class<?> type) {
    return MadeUp.class.isAssignableFrom(type);
  }

  /** Calls a member, and throws what it throws. */
  public static @Nullable Object invoke(
      Executable member, @Nullable Object receiver, @Nullable Object[] arguments) {
    try {
      return member instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) member).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw Access.rethrow(e.getTargetException());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "The search cannot call " + member + ". Open its package to org.typedcontracts.search.",
          e);
    }
  }
}
