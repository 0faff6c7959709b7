package org.typedcontracts.internal.policy;

import static org.typedcontracts.Blame.CLIENT;
import static org.typedcontracts.Blame.HIERARCHY;
import static org.typedcontracts.Blame.SERVER;
import static org.typedcontracts.internal.view.Formula.all;
import static org.typedcontracts.internal.view.Formula.any;
import static org.typedcontracts.internal.view.Formula.guarded;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.typedcontracts.internal.settings.EntryRule;
import org.typedcontracts.internal.settings.ExitRule;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Views;

/**
 * The paper's formulas, one method each, for one client and one server. Demands are listed in the
 * order in which they are checked.
 *
 * @param held as the {@link Pairing} has it
 * @param invariants false where none are checked, which makes each of them true
 */
public record Percolation(
    Views views, Class<?> client, Class<?> held, Class<?> server, boolean invariants) {
  public List<Demand> onEntry(EntryRule rule) {
    return switch (rule) {
      case CLIENT_CONFORMING -> conRacPre();
      case SIMPLE -> simplePre();
      case CLIENT_AWARE -> List.of(new Demand(entryView(client), CLIENT));
      case METHODS_RULE -> methodsRulePre();
      case NONE -> List.of();
    };
  }

  /** What the rule demands, and then what a ready-made contract promises the caller. */
  public List<Demand> onExit(ExitRule rule) {
    List<Demand> demands = new ArrayList<>(byRule(rule));
    if (held != client && rule != ExitRule.NONE) {
      demands.add(new Demand(post(held), SERVER));
    }
    return demands;
  }

  private List<Demand> byRule(ExitRule rule) {
    return switch (rule) {
      case CLIENT_CONFORMING -> conRacPost();
      case SIMPLE -> simplePost();
      case GUARDED -> guardedPost();
      case METHODS_RULE -> methodsRulePost();
      case NONE -> List.of();
    };
  }

  /** ConRACPre, section 6.3: {@code pre_C ∧ inv_C ∧ pre_S ∧ inv_S}. */
  private List<Demand> conRacPre() {
    return List.of(new Demand(entryView(client), CLIENT), new Demand(entryView(server), HIERARCHY));
  }

  /** ConRACPost, section 6.3: {@code pre_C ∧ old inv_C → post_C ∧ inv_C}. */
  private List<Demand> conRacPost() {
    return List.of(new Demand(guarded(entryView(client), all(post(client), inv(client))), SERVER));
  }

  /** s-PRE, section 4.1: any precondition, and every invariant. */
  private List<Demand> simplePre() {
    Formula pres = any(clientFirst().filter(views::statesPrecondition).map(this::pre).toList());
    return List.of(new Demand(all(everyInvariant(), pres), CLIENT));
  }

  /** s-POST, section 5.1.1: every postcondition and every invariant. */
  private List<Demand> simplePost() {
    return List.of(
        new Demand(all(all(havingMember().map(this::post).toList()), everyInvariant()), SERVER));
  }

  /** g-POST, formula (7): every {@code pre_T → post_T}, and every invariant. */
  private List<Demand> guardedPost() {
    Formula posts = all(havingMember().map(type -> guarded(pre(type), post(type))).toList());
    return List.of(new Demand(all(posts, everyInvariant()), SERVER));
  }

  /** The Methods Rule, section 7.1.1: {@code pre_T ∧ inv_T} from the client down to the server. */
  private List<Demand> methodsRulePre() {
    return clientToServer()
        .map(type -> new Demand(entryView(type), type == client ? CLIENT : HIERARCHY))
        .toList();
  }

  /** The Methods Rule, section 7.1.2: {@code post_T ∧ inv_T} for the same types. */
  private List<Demand> methodsRulePost() {
    return List.of(
        new Demand(post(server), SERVER),
        new Demand(all(clientToServer().map(this::post).toList()), HIERARCHY),
        new Demand(inv(server), SERVER),
        new Demand(all(clientToServer().map(this::inv).toList()), HIERARCHY));
  }

  public Formula entryView(Class<?> type) {
    return all(inv(type), pre(type));
  }

  public Formula pre(Class<?> type) {
    return views.of(Kind.PRE, type);
  }

  /** Both postconditions: each holds trivially for the other's way of leaving the method. */
  public Formula post(Class<?> type) {
    return all(views.of(Kind.POST, type), views.of(Kind.ON_THROW, type));
  }

  public Formula inv(Class<?> type) {
    return invariants ? views.of(Kind.INVARIANT, type) : Formula.truth();
  }

  public Formula everyInvariant() {
    return all(clientFirst().map(this::inv).toList());
  }

  private Stream<Class<?>> havingMember() {
    return clientFirst().filter(views::states);
  }

  /** Of several failures the first is reported, and the client's own means most to the reader. */
  private Stream<Class<?>> clientFirst() {
    return Stream.concat(Stream.of(client), views.types().stream()).distinct();
  }

  private Stream<Class<?>> clientToServer() {
    return views.types().stream().filter(client::isAssignableFrom);
  }
}
