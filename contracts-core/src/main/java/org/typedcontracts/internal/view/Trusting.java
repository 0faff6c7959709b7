package org.typedcontracts.internal.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a package of ready-made {@code @ContractsFor} types, which meet classes that nobody wrote them
 * for. Outside a search they say nothing of the JDK's own classes, replace no exception, and take
 * no check from a class that has contracts of its own.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface Trusting {
  /**
   * They also say nothing of a class if one of these is in its name or a supertype's, nor of the
   * views and iterators nested in such a collection.
   */
  String[] value();
}
