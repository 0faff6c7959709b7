package org.typedcontracts.aspects;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/**
 * Keeps the around advice of {@link BodyChecks} off all methods. A weaver that knows this aspect
 * either finds the exact {@link Redirects} as well, or is followed by the linker. One that is given a
 * list of the three checking aspects does not, and must allow for a redirect in any method.
 */
public aspect ExactRedirects {
  /** Only the weaver reads it. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  public @interface Exact {}

  declare @method:
      (!static !private !abstract !native !synthetic * (@Contracted *).*(..))
      || (@Requires !static !private !abstract !native !synthetic * *(..)): @Exact;
}
