package org.typedcontracts.internal.search.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as the way to get it. */
public sealed interface Expr
    permits Expr.Literal, Expr.Made, Expr.Result, Expr.Self, Expr.Twin, Given {
  /** Its static type. */
  Shape type();

  /** Null, or one of the {@link Scalars}. */
  record Literal(Shape type, @Nullable Object value) implements Expr {}

  /** An object that is made once, however often its id occurs. */
  record Made(int id, Shape type, Form form, List<Expr> parts) implements Expr {
    /** The same with other parts. */
    public Made with(List<Expr> others) {
      return new Made(id, type, form, others);
    }
  }

  /** What the call with this id has returned. */
  record Result(Shape type, int call) implements Expr {}

  /** The server. */
  record Self(Shape type) implements Expr {}

  /** A second server with the history of the first. */
  record Twin(Shape type) implements Expr {}
}
