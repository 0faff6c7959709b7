package org.typedcontracts;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives contracts to a type that cannot carry them. Put it on an interface or abstract class that
 * extends or implements that type, and declare its methods again with their clauses:
 *
 * <pre>
 * &#64;ContractsFor(Iterator.class)
 * interface IteratorContracts&lt;E&gt; extends Iterator&lt;E&gt; {
 *   &#64;Override &#64;Ensures("old(hasNext())") E next();
 * }
 * </pre>
 *
 * <p>The clauses and {@code throws} lists count as the target's own, wherever the annotated type is
 * on the path. Nothing ever implements that type. Calls are woven by the Maven plugin and by the
 * agent.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ContractsFor {
  /** The target. */
  Class<?> value();

  /** Types that only the clauses use, by their simple names. */
  Class<?>[] imports() default {};
}
