package org.typedcontracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A class invariant, checked after construction and around non-private instance methods other than
 * {@code toString()}. It is not checked while the object is inside another checked call.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Invariant.List.class)
public @interface Invariant {

  /** The clauses: Java boolean expressions, ANDed in order with short circuit. */
  String[] value();

  /** Plain text that a violation of these clauses adds to its message. */
  String message() default "";

  /** Holds repeated annotations; the compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations, in source order. */
    Invariant[] value();
  }
}
