package org.typedcontracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A precondition. It replaces what the supertypes require; write {@code inherited()} to build on
 * that.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.RECORD_COMPONENT})
@Repeatable(Requires.List.class)
public @interface Requires {

  /** The clauses: Java boolean expressions, ANDed in order with short circuit. */
  String[] value();

  /** Plain text that a violation of these clauses adds to its message. */
  String message() default "";

  /** Holds repeated annotations; the compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.RECORD_COMPONENT})
  @interface List {
    /** The annotations, in source order. */
    Requires[] value();
  }
}
