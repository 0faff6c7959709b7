package org.typedcontracts.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.typedcontracts.internal.search.Answer;
import org.typedcontracts.internal.search.Pairs;
import org.typedcontracts.internal.search.Question;
import org.typedcontracts.internal.search.Watchdog;
import org.typedcontracts.runtime.v3.Companions;

/**
 * Asks whether a class can stand in for a type. The search plays a client that holds the type and
 * keeps its contract, and looks for calls after which the server has let it down.
 *
 * <pre>{@code
 * Substitution.of(Account.class).by(DailyLimitAccount.class).check();
 * }</pre>
 *
 * <p><b>It really calls the methods,</b> thousands of times and with odd arguments. An instance is
 * immutable; each method returns another.
 *
 * @param <C> the client's type
 */
public final class Substitution<C> {
  static {
    Companions.admitFromClassPath();
  }

  private final Question question;

  private Substitution(Question question) {
    this.question = question;
  }

  /**
   * A search for a client of this type. Until {@code by} is called, the type itself is the server.
   */
  public static <C> Substitution<C> of(Class<C> client) {
    return new Substitution<>(Question.of(Objects.requireNonNull(client, "client")));
  }

  /**
   * One search for each concrete class in a package with each contracted type that it is, itself
   * included.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static List<Substitution<?>> in(String packageName) {
    return Pairs.in(packageName).stream().<Substitution<?>>map(Substitution::new).toList();
  }

  /**
   * The server is made by this class's constructors and static factories, which are searched too.
   */
  public Substitution<C> by(Class<? extends C> server) {
    return new Substitution<>(question.by(Objects.requireNonNull(server, "server"), null));
  }

  /** The server is what this supplies: a new object each time, and in the same state. */
  public Substitution<C> by(Supplier<? extends C> server) {
    return new Substitution<>(
        question.by(question.client(), Objects.requireNonNull(server, "server")));
  }

  /** More arguments to draw from, for parameters that can take this type. */
  @SafeVarargs
  public final <T> Substitution<C> values(Class<T> type, T... values) {
    List<Object> all = new ArrayList<>();
    for (T value : values) {
      all.add(
          Objects.requireNonNull(
              value, "null is passed only to a parameter that is marked @Nullable"));
    }
    return new Substitution<>(question.giving(type, all));
  }

  /** Never calls the methods with these names. */
  public Substitution<C> without(String... methods) {
    return new Substitution<>(question.without(List.of(methods)));
  }

  /** These exceptions, and their subclasses, are no failure. */
  @SafeVarargs
  public final Substitution<C> allow(Class<? extends Exception>... exceptions) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> exception : exceptions) {
      all.add(exception);
    }
    return new Substitution<>(question.allowing(all));
  }

  /** Another seed than 0. The same seed gives the same search. */
  public Substitution<C> seed(long seed) {
    return new Substitution<>(question.limited(seed, question.calls()));
  }

  /** How many calls to try, in place of 10,000. */
  public Substitution<C> calls(int calls) {
    if (calls < 1) {
      throw new IllegalArgumentException(
          "A search needs at least one call, and was given " + calls + ".");
    }
    return new Substitution<>(question.limited(question.seed(), calls));
  }

  /**
   * Runs the search.
   *
   * @return a summary for people to read: each method's calls, and the clauses that were never
   *     evaluated
   * @throws SubstitutionFailure if the server lets the client down, or a method with a clause could
   *     not be called
   */
  public String check() {
    Answer answer = Watchdog.answer(question);
    if (!answer.passes()) {
      throw new SubstitutionFailure(answer.text(), answer.cause(), answer.steps());
    }
    return answer.text();
  }

  /** As in {@code Account by DailyLimitAccount}, for the name of a test. */
  @Override
  public String toString() {
    return question.title();
  }
}
