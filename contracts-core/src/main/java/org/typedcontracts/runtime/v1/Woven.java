package org.typedcontracts.runtime.v1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The weaver's stamp on a {@code @Contracted} type. The aspect for method bodies carries it too, so
 * that its advice is recognised where it was copied into a class that has no stamp.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Woven {}
