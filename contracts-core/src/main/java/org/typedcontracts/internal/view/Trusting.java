package org.typedcontracts.internal.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What contracts-jdk 0.2.0 has on its package. Its clauses make calls that can change a program, so
 * they count as {@link ReadyMade} and {@link SearchOnly}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
@interface Trusting {}
