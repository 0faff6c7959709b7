package org.typedcontracts.internal.search.program;

/** An object from the user, which the steps can only name. */
public record Given(Shape type, Object value, String name) implements Expr {}
