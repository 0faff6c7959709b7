package org.typedcontracts.internal;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Short ways to find and combine method handles. */
public final class Handles {
  private static final MethodHandle IS_NULL = find(MethodHandles.lookup(), Objects.class, "isNull");

  private Handles() {}

  /** The one method of a name that a class declares. */
  public static MethodHandle find(MethodHandles.Lookup lookup, Class<?> owner, String name) {
    List<Method> named = new ArrayList<>();
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name) && !method.isSynthetic()) {
        named.add(method);
      }
    }
    if (named.size() != 1) {
      throw new LinkageError(owner.getName() + " has " + named.size() + " methods " + name);
    }
    try {
      return lookup.unreflect(named.get(0));
    } catch (IllegalAccessException e) {
      throw new LinkageError(owner.getName() + "." + name, e);
    }
  }

  /** The one method of a name that the lookup's own class declares. */
  public static MethodHandle find(MethodHandles.Lookup own, String name) {
    return find(own, own.lookupClass(), name);
  }

  /** A handle that takes the parameters of {@code type}, and ignores those beyond its own. */
  public static MethodHandle widen(MethodHandle handle, MethodType type) {
    int own = handle.type().parameterCount();
    return dropArguments(handle, own, type.parameterList().subList(own, type.parameterCount()))
        .asType(type.changeReturnType(handle.type().returnType()));
  }

  /**
   * Runs {@code first}, which returns nothing and may take fewer parameters, and then {@code next}.
   */
  public static MethodHandle then(MethodHandle first, MethodHandle next) {
    int own = first.type().parameterCount();
    return foldArguments(
        next,
        first.asType(
            next.type()
                .dropParameterTypes(own, next.type().parameterCount())
                .changeReturnType(void.class)));
  }

  /** Chooses by a test, which may take fewer parameters. Each choice has its own branch profile. */
  public static MethodHandle choose(MethodHandle test, MethodHandle ifTrue, MethodHandle ifFalse) {
    return guardWithTest(widen(test, ifFalse.type()), ifTrue.asType(ifFalse.type()), ifFalse);
  }

  /**
   * Runs {@code first}, and then {@code ifNull} with the same arguments; or, if there is a result,
   * {@code otherwise} with that in front of them.
   */
  public static MethodHandle ifNull(
      MethodHandle first, MethodHandle ifNull, MethodHandle otherwise) {
    MethodHandle ignoring = dropArguments(ifNull, 0, first.type().returnType());
    return foldArguments(
        choose(IS_NULL, ignoring, widen(otherwise, ignoring.type()).asType(ignoring.type())),
        first);
  }

  /** Whether a handle returns null. */
  public static MethodHandle returnsNull(MethodHandle handle) {
    return filterReturnValue(handle.asType(handle.type().changeReturnType(Object.class)), IS_NULL);
  }

  /**
   * A handle that the JIT calls and does not inline, since it cannot know that it stays the same.
   */
  public static MethodHandle outOfLine(MethodHandle handle) {
    MethodHandle fetch =
        insertArguments(
            MethodHandles.arrayElementGetter(MethodHandle[].class),
            0,
            new MethodHandle[] {handle},
            0);
    return foldArguments(MethodHandles.exactInvoker(handle.type()), fetch);
  }

  /** Adapts a handle whose last parameter is an array to a type with those arguments one by one. */
  public static MethodHandle boxing(MethodHandle handle, MethodType type) {
    int fixed = handle.type().parameterCount() - 1;
    return handle.asCollector(Object[].class, type.parameterCount() - fixed).asType(type);
  }
}
