package org.typedcontracts.internal.call;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.thread.Steps;

/**
 * The second tier. Shared by all duties, {@link CallSteps} makes a virtual call for each clause.
 * For a duty that is met very often, this loads the same class file once more, with that duty as a
 * constant. The JIT then compiles the steps and the clauses into one piece.
 */
final class HotCopies {
  /**
   * Compiling a copy takes about as long as it saves in so many calls. Tests lower the number, so
   * that every kind of call runs through a copy.
   */
  static final int CALLS_UNTIL_HOT = Integer.getInteger("org.typedcontracts.internal.hot", 1 << 20);

  private HotCopies() {}

  /** The terms that a copy was made for; null in the original class. */
  static @Nullable Terms termsOf(MethodHandles.Lookup steps) {
    try {
      return steps.lookupClass().isHidden()
          ? MethodHandles.classData(steps, "_", Terms.class)
          : null;
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class cannot read its own data.", e);
    }
  }

  /** A copy for some terms; or the shared steps, if the JVM cannot make one. */
  static Steps of(Terms terms, Steps shared) {
    String file = "/" + CallSteps.class.getName().replace('.', '/') + ".class";
    try (InputStream in = CallSteps.class.getResourceAsStream(file)) {
      return in == null
          ? shared
          : (Steps)
              MethodHandles.lookup()
                  .defineHiddenClassWithClassData(in.readAllBytes(), terms, true)
                  .lookupClass()
                  .getDeclaredConstructor(Terms.class, int.class, Class.class).newInstance(terms, shared.offer, shared.receiver);
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return shared; // They give the same verdicts, only more slowly.
    }
  }
}
