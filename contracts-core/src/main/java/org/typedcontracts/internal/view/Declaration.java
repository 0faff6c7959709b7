package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Text;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v3.Clauses;

/**
 * The clauses of one kind that a type or one of its members declares. There is one instance for
 * each, so identity tells whether two views share it.
 */
public final class Declaration {
  /** The clauses as their annotations have them, and as the generated class describes them. */
  private record Texts(List<Kind.Written> written, List<Clause> compiled) {}

  private final Kind kind;

  /** The type that has the annotations, and its member if they are not an invariant. */
  private final Class<?> source;

  private final @Nullable Executable annotated;

  private final @Nullable OutsideContracts outside;
  private final @Nullable Executable member;
  private final Clauses clauses;

  /** Threads share it without a lock, and one that reads stale texts only reads them again. */
  private Texts texts;

  /** Made by the first failure. Two threads may each make one, and either will do. */
  private @Nullable Supplier<@Nullable Clauses> reloading;

  Declaration(
      Kind kind,
      Class<?> source,
      @Nullable Executable annotated,
      List<Kind.Written> written,
      Clauses clauses) {
    this.kind = kind;
    this.source = source;
    this.annotated = annotated;
    this.clauses = clauses;
    outside = OutsideContracts.of(source);
    member =
        outside != null && annotated instanceof Method again ? outside.original(again) : annotated;
    texts = new Texts(List.copyOf(written), clauses.clauses());
  }

  /** The kind of contract. */
  public Kind kind() {
    return kind;
  }

  /** The declaring type, or the one that a {@code @ContractsFor} type speaks for. */
  public Class<?> type() {
    return outside == null ? source : outside.target();
  }

  /** The method or constructor; null for an invariant. */
  public @Nullable Executable member() {
    return member;
  }

  /** Whether it is {@link ReadyMade}. */
  public boolean isReadyMade() {
    return outside != null && outside.isReadyMade();
  }

  /** Whether it is ready-made, and no running program evaluates it. */
  public boolean isLeftToTheSearch() {
    return outside != null
        && annotated != null
        && outside.isReadyMade()
        && (kind == Kind.ON_THROW || outside.leavesToTheSearch(annotated));
  }

  /** What a receiver must pass before a running program evaluates these clauses on it. */
  public List<Predicate<Object>> testsOfReceivers() {
    return outside != null && clauses.clauses().stream().anyMatch(Clause::usesReceiver)
        ? outside.testsOfReceivers()
        : List.of();
  }

  /** The compiled clauses. */
  public Clauses clauses() {
    return clauses;
  }

  /**
   * Reads the texts again if a debugger has swapped the generated class, whose new code runs at
   * once. The texts that a failure is reported with are then those that were evaluated.
   */
  public void catchUpWithHotSwap() {
    if (reloading == null) {
      reloading = CompiledClauses.reloading(kind, source, annotated);
    }
    Clauses now = reloading.get();
    if (now == null || (CompiledClauses.areOf(now, texts.written()) && hasSameLines(now))) {
      return;
    }
    List<Kind.Written> written = kind.writtenNowOn(source, annotated);
    if (!CompiledClauses.areOf(now, written)) {
      written =
          now.clauses().stream()
              .map(each -> new Kind.Written(kind, each.text(), "", null))
              .toList();
    }
    texts = new Texts(List.copyOf(written), now.clauses());
  }

  private boolean hasSameLines(Clauses now) {
    return IntStream.range(0, now.clauses().size())
        .allMatch(i -> now.clauses().get(i).line() == texts.compiled().get(i).line());
  }

  /** One clause, with its message. */
  public Kind.Written written(int clause) {
    return texts.written().get(clause);
  }

  /** Whether the truth of a clause can depend on the state of the receiver. */
  public boolean usesReceiver(int clause) {
    return texts.compiled().get(clause).usesReceiver();
  }

  /** Whether a clause speaks of a call that ends with this exception, or with none. */
  public boolean applies(int clause, @Nullable Exception thrown) {
    Class<?> on = written(clause).on();
    return on != null ? on.isInstance(thrown) : kind != Kind.POST || thrown == null;
  }

  /** Where a clause stands, as in {@code Account.java:12}. */
  public String location(int clause) {
    int line = texts.compiled().get(clause).line();
    return clauses.file() + (line > 0 ? ":" + line : "");
  }

  /** What {@code inherited()} means in these clauses. */
  public Formula inherited() {
    OutsideScope scope = OutsideScope.of(source);
    Views views =
        member == null ? Views.ofInvariants(scope, type()) : Views.of(scope, type(), member);
    return views.inherited(kind, type());
  }

  @Override
  public String toString() {
    return kind.key + " " + (member == null ? Text.name(type()) : Text.name(type(), member));
  }
}
