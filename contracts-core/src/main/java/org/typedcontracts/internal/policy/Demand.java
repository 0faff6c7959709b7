package org.typedcontracts.internal.policy;

import java.util.List;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Formula;

/** A formula that must hold, and whose fault it is if it does not. */
public record Demand(Formula formula, Blame blame) {
  /** What all of the demands say together. */
  public static Formula conjunction(List<Demand> demands) {
    return Formula.all(demands.stream().map(Demand::formula).toList());
  }
}
