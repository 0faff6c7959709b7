package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.runtime.v3.Clauses;

/**
 * The clauses of one kind that a type or one of its members declares. There is one instance for
 * each, so identity tells whether two views share it.
 */
public final class Declaration {
  private final Kind kind;
  private final Class<?> type;
  private final @Nullable Executable member;

  private final List<Kind.Written> written;
  private final Clauses clauses;
  private final boolean isReadyMade;

  Declaration(
      Kind kind,
      Class<?> type,
      @Nullable Executable member,
      List<Kind.Written> written,
      Clauses clauses) {
    this.kind = kind;

    OutsideContracts outside = OutsideContracts.of(type);
    this.type = outside == null ? type : outside.target();
    this.member =
        outside != null && member instanceof Method again ? outside.original(again) : member;
    isReadyMade = outside != null && outside.isReadyMade();
    this.written = List.copyOf(written);
    this.clauses = clauses;
  }

  /** The kind of contract. */
  public Kind kind() {
    return kind;
  }

  /** The declaring type, or the one that a {@code @ContractsFor} type speaks for. */
  public Class<?> type() {
    return type;
  }

  /** The method or constructor; null for an invariant. */
  public @Nullable Executable member() {
    return member;
  }

  /** Whether it is {@link Trusting}. */
  public boolean isReadyMade() {
    return isReadyMade;
  }

  /** The compiled clauses. */
  public Clauses clauses() {
    return clauses;
  }

  /** One clause, with its message. */
  public Kind.Written written(int clause) {
    return written.get(clause);
  }

  /** Whether a clause speaks of a call that ends with this exception, or with none. */
  public boolean applies(int clause, @Nullable Exception thrown) {
    Class<?> on = written.get(clause).on();
    return on != null ? on.isInstance(thrown) : kind != Kind.POST || thrown == null;
  }

  /** Where a clause stands, as in {@code Account.java:12}. */
  public String location(int clause) {
    int line = clauses.clauses().get(clause).line();
    return clauses.file() + (line > 0 ? ":" + line : "");
  }

  /** What {@code inherited()} means in these clauses. */
  public Formula inherited() {
    Views views = member == null ? Views.ofInvariants(type) : Views.of(type, member);
    return views.inherited(kind, type);
  }

  @Override
  public String toString() {
    return kind.key + " " + (member == null ? Text.name(type) : Text.name(type, member));
  }
}
