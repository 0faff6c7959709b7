package org.typedcontracts.runtime.v1;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The weaver's stamp on a {@code @Contracted} type, and on a method whose body checks itself. The
 * aspect for method bodies carries it too, which identifies its copies in a class of format 1.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Woven {}
