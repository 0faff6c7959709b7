package org.typedcontracts.internal.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * On a {@code @ContractsFor} type with postconditions for classes that nobody wrote them for. Such
 * contracts only ever add checks: they state no precondition, not even {@code true}. A running
 * program does not hold the JDK's own code to them, nor a call that an object's own code makes, and
 * it leaves their clauses on exceptions to the search.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ReadyMade {
  /**
   * Tests that a receiver must pass before a running program evaluates clauses that call it. Each
   * has a constructor with no parameters.
   */
  Class<? extends Predicate<Object>>[] onlyIf() default {};
}
