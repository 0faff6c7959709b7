package org.typedcontracts.internal.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a package of {@code @ContractsFor} types: outside a search, they say nothing of the JDK's own
 * classes.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface Trusting {
  /** Nor of a class that has a supertype whose name begins with one of these. */
  String[] value();
}
