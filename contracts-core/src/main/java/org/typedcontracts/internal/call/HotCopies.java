package org.typedcontracts.internal.call;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.Steps;

/**
 * The second tier. It says no rule again: it loads the class files of the first once more. Shared
 * by all calls, those make a virtual call for each step and each clause. A copy serves one duty or
 * one body, so the JIT compiles it and the clauses into one piece.
 */
final class HotCopies {
  private HotCopies() {}

  /** The terms that a copy of {@link CallSteps} was made for; null in the original class. */
  static @Nullable Terms termsOf(MethodHandles.Lookup steps) {
    try {
      return steps.lookupClass().isHidden()
          ? MethodHandles.classData(steps, "_", Terms.class)
          : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class cannot read its own data.", e);
    }
  }

  /** Steps in which some terms are constants; or the shared ones, if the JVM cannot make them. */
  static Steps ofSteps(Terms terms, Steps shared) {
    try {
      return (Steps)
          copy(CallSteps.class, terms)
              .lookupClass()
              .getDeclaredConstructor(Terms.class, int.class, Class.class)
              .newInstance(terms, shared.offer, shared.receiver);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return shared; // They give the same verdicts, only more slowly.
    }
  }

  /** A new copy of {@link Dispatch}; null if the JVM cannot make one. */
  static @Nullable HotDispatch ofDispatch() {
    try {
      MethodHandles.Lookup copy = copy(Dispatch.class, Dispatch.class);
      Map<String, MethodHandle> byName = new HashMap<>();
      for (Method method : copy.lookupClass().getDeclaredMethods()) {
        byName.put(method.getName(), copy.unreflect(method));
      }
      return new HotDispatch(
          Objects.requireNonNull(byName.get("begin")),
          Objects.requireNonNull(byName.get("open")),
          Objects.requireNonNull(byName.get("enter")),
          Objects.requireNonNull(byName.get("returned")));
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null; // The shared class gives the same verdicts, only more slowly.
    }
  }

  private static MethodHandles.Lookup copy(Class<?> original, Object data)
      throws IOException, IllegalAccessException {
    String file = "/" + original.getName().replace('.', '/') + ".class";
    try (InputStream in = original.getResourceAsStream(file)) {
      byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
      return MethodHandles.lookup().defineHiddenClassWithClassData(bytes, data, true);
    }
  }
}
