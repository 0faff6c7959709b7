package org.typedcontracts.linked.v3;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The linker puts this on a type that has clauses. The library finds their class by its name, so a
 * tool that drops unused classes needs this reference to keep it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CompiledClauses {
  /** The class that the processor generated for the type. */
  Class<?> value();
}
