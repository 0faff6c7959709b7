package org.typedcontracts.internal.search.program;

import java.lang.reflect.Method;
import java.util.List;

/** A call on the server. */
public record Call(int id, Method method, List<Shape> parameters, List<Expr> arguments) {}
