/**
 * Contracts for the JDK's types, each clause from a promise in the Javadoc. None is a precondition,
 * so a program gets the exceptions that the JDK specifies.
 *
 * <p>A search asks all of them. In a running program a clause makes only those calls that are
 * proven to be {@linkplain org.typedcontracts.jdk.harmless harmless}. So a clause may call {@code
 * size} only in a type that asks for a {@code Countable} receiver, and {@code peek} only in one
 * that asks for a {@code Peekable} one. Every other call goes through {@code Probes}.
 */
@NullMarked
package org.typedcontracts.jdk;

import org.jspecify.annotations.NullMarked;
