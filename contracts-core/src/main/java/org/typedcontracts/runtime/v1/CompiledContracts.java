package org.typedcontracts.runtime.v1;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The base of the class that the processor writes for a type that declares contracts. That class
 * has the type's binary name plus {@link #SUFFIX}, and registers one instance from its static
 * initializer, so that a named module need not open or export its package.
 */
public abstract class CompiledContracts {
  /** What follows the contracted type's binary name in the name of its generated class. */
  public static final String SUFFIX = "$$Contracts";

  private static final ClassValue<AtomicReference<@Nullable CompiledContracts>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable CompiledContracts> computeValue(Class<?> generated) {
          return new AtomicReference<>();
        }
      };

  private final int format;

  /** Takes the version of the format that the processor wrote. */
  protected CompiledContracts(int format) {
    this.format = format;
  }

  /** Makes {@code contracts} the instance of its class. */
  protected static void register(CompiledContracts contracts) {
    REGISTERED.get(contracts.getClass()).set(contracts);
  }

  /** The instance that an initialized generated class has registered. */
  public static @Nullable CompiledContracts registeredBy(Class<?> generated) {
    return REGISTERED.get(generated).get();
  }

  /** The version of the format that the processor wrote. */
  public final int format() {
    return format;
  }

  /**
   * New clauses for a key, or null if the type had none when it was compiled.
   *
   * @param key {@code invariant}; or {@code requires}, {@code ensures} or {@code ensuresOnThrow}, a
   *     space and the member, as in {@code requires put(java.util.Map$Entry,int[])}. Parameter
   *     types are erased and spelled as {@link Class#getTypeName} does. A constructor is {@code
   *     <init>} and lists the parameters of its class file: an enum's name and ordinal, or an inner
   *     class's enclosing instance, come first.
   */
  public abstract @Nullable Clauses clauses(String key);
}
