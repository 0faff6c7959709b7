package org.typedcontracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that takes part in contract checking. Subclasses inherit the mark; a class that
 * implements a marked interface does not, and needs its own if it declares a contract.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Inherited
public @interface Contracted {
  /** Types that only the clauses of this type and its nested types use, by their simple names. */
  Class<?>[] imports() default {};
}
