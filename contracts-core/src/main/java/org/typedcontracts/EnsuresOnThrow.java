package org.typedcontracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A postcondition for when an exception leaves the method. Clauses may use {@code thrown} and
 * {@code old(e)}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
@Repeatable(EnsuresOnThrow.List.class)
public @interface EnsuresOnThrow {
  /** The exceptions that the clauses speak of, subclasses included; the type of {@code thrown}. */
  Class<? extends Exception> on();

  /** The clauses: Java boolean expressions, ANDed in order with short circuit. */
  String[] value();

  /** Plain text that a violation of these clauses adds to its message. */
  String message() default "";

  /** Holds repeated annotations; the compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
  @interface List {
    /** The annotations, in source order. */
    EnsuresOnThrow[] value();
  }
}
