package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.CompiledContracts;
import org.typedcontracts.runtime.v3.Clauses;

/** Reads what an earlier version of the library left in a class. It is loaded as a service. */
public interface OlderFormat {
  /** The services. They are not looked for until a class calls for one. */
  List<OlderFormat> ALL =
      ServiceLoader.load(OlderFormat.class, OlderFormat.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** Whether it knows the generated classes of a format. */
  boolean reads(int format);

  /**
   * The clauses for a key; null if there are none.
   *
   * @param member null for an invariant
   * @param owner gives their declaration, once that has been made from them
   */
  @Nullable Clauses clauses(
      CompiledContracts contracts,
      String key,
      @Nullable Executable member,
      Supplier<Declaration> owner);

  /** Whether a method of a class with no stamp has been woven in this format. */
  boolean checksItself(Method method);
}
