package org.typedcontracts.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Formula;

/** A formula that must hold, and whose fault it is if it does not. */
public record Demand(Formula formula, Blame blame) {
  /** What all of the demands say together. */
  public static Formula conjunction(List<Demand> demands) {
    List<Formula> formulas = new ArrayList<>();
    for (Demand demand : demands) {
      formulas.add(demand.formula());
    }
    return Formula.all(formulas);
  }

  /** The demands of an exit, less the guards that the entry has settled. */
  public static List<Demand> withGuardsGiven(List<Demand> onExit, Formula settled) {
    List<Demand> left = new ArrayList<>();
    for (Demand demand : onExit) {
      left.add(new Demand(demand.formula().withGuardsGiven(settled), demand.blame()));
    }
    return left;
  }
}
