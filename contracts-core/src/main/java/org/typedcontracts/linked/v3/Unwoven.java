package org.typedcontracts.linked.v3;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The linker puts this on a method that it had to leave as it was, in a class whose other methods
 * check themselves. The method's call sites then do the checking.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Unwoven {}
