package org.typedcontracts.internal.audit.judge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.audit.data.Finding;
import org.typedcontracts.internal.audit.data.Names;
import org.typedcontracts.internal.audit.data.Symptom;
import org.typedcontracts.internal.policy.Pairing;
import org.typedcontracts.internal.policy.Percolation;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Formula;
import org.typedcontracts.internal.view.Kind;

/** Reads the truths of one moment as the paper's problems P1 to P7, and their like. */
final class Diagnosis {
  /**
   * One thing that is wrong.
   *
   * @param held the view on the other side of the disagreement
   */
  record Fault(
      Symptom symptom,
      List<String> problems,
      Declaration failed,
      Formula held,
      Finding.@Nullable Edge edge) {}

  private final Percolation formulas;
  private final Truths truths;
  private final Class<?> client;
  private final Class<?> server;

  /** The class whose code ran. */
  private final Class<?> author;

  private final List<Fault> faults = new ArrayList<>();

  private Diagnosis(Pairing pairing, Percolation formulas, Truths truths) {
    this.formulas = formulas;
    this.truths = truths;
    this.client = pairing.client();
    this.server = pairing.server();
    this.author = pairing.body() == null ? server : pairing.body().getDeclaringClass();
  }

  static List<Fault> onEntry(Pairing pairing, Percolation formulas, Truths truths) {
    Diagnosis diagnosis = new Diagnosis(pairing, formulas, truths);
    diagnosis.invariantsOnEntry();
    if (truths.holds(Formula.all(formulas.inv(pairing.client()), formulas.inv(pairing.server())))) {
      diagnosis.preconditions();
    }
    return diagnosis.faults;
  }

  static List<Fault> onExit(Pairing pairing, Percolation formulas, Truths truths) {
    Diagnosis diagnosis = new Diagnosis(pairing, formulas, truths);
    Formula promises =
        Formula.all(formulas.views().types().stream().map(diagnosis::promise).toList());
    for (Declaration failed : truths.against(promises)) {
      // An invariant that was false already is not this call's doing.
      if (!truths.onEntry().containsKey(failed)) {
        diagnosis.brokenPromise(failed);
      }
    }
    return diagnosis.faults;
  }

  private void invariantsOnEntry() {
    if (truths.holds(formulas.inv(server))) {
      for (Declaration failed : truths.against(formulas.everyInvariant())) {
        add(Symptom.WEAKER_INVARIANT, failed, formulas.inv(server), edge(server, failed.type()));
      }
    } else if (truths.holds(formulas.inv(client))) {
      add(Symptom.BROKEN_ON_ENTRY, first(formulas.inv(server)), formulas.inv(client), null);
    }
  }

  /** Section 4.1, and what only the Methods Rule of section 7.1 objects to. */
  private void preconditions() {
    Formula ofClient = formulas.pre(client);
    Formula ofServer = formulas.pre(server);
    if (truths.holds(ofClient) && truths.holds(ofServer)) {
      for (Declaration failed : truths.against(preconditionsBelowClient())) {
        add(Symptom.STRICTER_TYPE_BETWEEN, failed, ofClient, edge(failed.type(), client));
      }
    } else if (truths.holds(ofServer)) {
      add(Symptom.SURPRISING_EXECUTION, first(ofClient), ofServer, null, "P1");
    } else if (truths.holds(ofClient)) {
      demandsMoreThan(client, Symptom.UNSAFE_EXECUTION, "P3");
    } else {
      formulas.views().types().stream()
          .filter(
              type -> formulas.views().statesPrecondition(type) && truths.holds(formulas.pre(type)))
          .findFirst()
          .ifPresent(type -> demandsMoreThan(type, Symptom.SURPRISING_UNSAFE_EXECUTION, "P2"));
    }
  }

  private Formula preconditionsBelowClient() {
    return Formula.all(
        formulas.views().types().stream()
            .filter(type -> isBelow(type, client))
            .map(formulas::pre)
            .toList());
  }

  private void demandsMoreThan(Class<?> lenient, Symptom symptom, String problem) {
    Declaration failed = first(formulas.pre(server));
    Class<?> strict = isBelow(failed.type(), lenient) ? failed.type() : server;
    add(symptom, failed, formulas.pre(lenient), edge(strict, lenient), problem);
  }

  /** Section 5.1, and what client conformance lets pass or every policy rejects. */
  private void brokenPromise(Declaration failed) {
    Class<?> owner = failed.type();
    boolean clientLetDown = entered(client) && !truths.holds(promise(client));
    boolean serverKept = truths.holds(promise(server));
    Finding.Edge byCode = edge(joining(owner), owner);
    Finding.Edge byContract = byCode != null ? byCode : edge(server, owner);
    if (clientLetDown) {
      if (!truths.against(promise(client)).contains(failed)) {
        return; // The client's own complaint says enough about this call.
      }
      if (serverKept) {
        add(Symptom.PROMISES_LESS, failed, promise(server), byContract);
      } else if (entered(server)) {
        add(Symptom.BROKEN_CONTRACT, failed, Formula.truth(), byCode);
      }
      return;
    }
    boolean serversOwn = truths.against(promise(server)).contains(failed);
    boolean owed = failed.kind() == Kind.INVARIANT ? entered(server) : entered(owner);
    String[] problems = surprisingFailures(failed, serversOwn);
    if (serversOwn && entered(server)) {
      add(Symptom.UNSEEN_BREACH, failed, promise(client), byCode, problems);
    } else if (owed && owner != server) {
      add(Symptom.SURPRISING_FAILURE, failed, promise(client), byContract, problems);
    } else if (entered(client) || entered(server)) {
      add(Symptom.PROMISE_NOT_OWED, failed, promise(client), null, problems);
    }
  }

  /** A clause that the server inherits fails in its owner's view and in the server's. */
  private String[] surprisingFailures(Declaration failed, boolean serversOwn) {
    List<String> problems = new ArrayList<>();
    if (truths.holds(promise(client))) {
      Class<?> owner = failed.type();
      boolean below = isBelow(owner, client);
      if (owner != server) {
        problems.add(below ? "P5" : "P4");
      }
      if (serversOwn) {
        problems.add("P6");
      }
      if ((below && admitted(owner)) || (serversOwn && admitted(server))) {
        problems.add("P7");
      }
    }
    return problems.toArray(String[]::new);
  }

  /**
   * The first type that has both the code and a contract: the author, or one that borrows its body.
   */
  private Class<?> joining(Class<?> owner) {
    return formulas.views().types().stream()
        .filter(type -> author.isAssignableFrom(type) && owner.isAssignableFrom(type))
        .findFirst()
        .orElse(server);
  }

  private Formula promise(Class<?> type) {
    return Formula.all(formulas.post(type), formulas.inv(type));
  }

  private boolean entered(Class<?> type) {
    return truths.entry().holds(formulas.entryView(type));
  }

  private boolean admitted(Class<?> type) {
    return truths.entry().holds(formulas.pre(type));
  }

  private Declaration first(Formula formula) {
    return truths.against(formula).get(0);
  }

  private static boolean isBelow(Class<?> type, Class<?> above) {
    return type != above && above.isAssignableFrom(type);
  }

  private static Finding.@Nullable Edge edge(Class<?> subtype, Class<?> supertype) {
    return isBelow(subtype, supertype)
        ? new Finding.Edge(Names.of(subtype), Names.of(supertype))
        : null;
  }

  private void add(
      Symptom symptom,
      Declaration failed,
      Formula held,
      Finding.@Nullable Edge edge,
      String... problems) {
    faults.add(new Fault(symptom, List.of(problems), failed, held, edge));
  }
}
