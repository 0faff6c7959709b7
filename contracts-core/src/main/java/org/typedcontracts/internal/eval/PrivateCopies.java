package org.typedcontracts.internal.eval;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.typedcontracts.internal.Text;

/**
 * Gives an object a class of its own, with the same code.
 *
 * <p>The JIT keeps one type profile per call in the bytecode. A call from a shared node class to
 * its children has seen every contract in the application, so it is never inlined. In a private
 * copy of the class it has seen one, and the whole plan compiles to the code of its clauses.
 *
 * <p>A class that is copied has one constructor, and does not name itself in any signature.
 */
final class PrivateCopies {
  private static final Map<Class<?>, byte[]> CLASS_FILES = new ConcurrentHashMap<>();

  private PrivateCopies() {}

  /** A twin of {@code original} made from these constructor arguments; failing that, itself. */
  static <T> T of(Class<T> base, T original, Object... arguments) {
    return holding(List.of(), base, original, arguments);
  }

  /** The same, with values for {@link #constant}. */
  static <T> T holding(List<?> constants, Class<T> base, T original, Object... arguments) {
    try {
      byte[] classFile = CLASS_FILES.computeIfAbsent(original.getClass(), PrivateCopies::read);
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(classFile, constants, true)
              .lookupClass();
      return base.cast(copy.getDeclaredConstructors()[0].newInstance(arguments));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      LoggerFactory.getLogger(Text.LOGGER).debug("Checks stay on the slower, shared code", e);
      return original;
    }
  }

  /** For a static initializer: what this copy holds, or null in the original class. */
  static <T> @Nullable T constant(MethodHandles.Lookup own, int index, Class<T> type) {
    try {
      return MethodHandles.classDataAt(own, ConstantDescs.DEFAULT_NAME, type, index);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException("Not the class's own lookup", e);
    }
  }

  private static byte[] read(Class<?> type) {
    try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      return Objects.requireNonNull(in, "no class file").readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
