package org.typedcontracts.processor;

import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Reporter;
import org.typedcontracts.processor.read.Annotations;
import org.typedcontracts.processor.read.Components;
import org.typedcontracts.processor.read.ContractReader;
import org.typedcontracts.processor.read.Inheritance;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.read.UnmarkedTypes;

/** Reports where the contracts of a type would go unchecked, or are lost. */
record Gaps(Reporter reporter, Members members) {
  /** For a type that the user has written; nobody can mend one that is generated. */
  void report(TypeElement type, TreePath path) {
    Location location = new Location(reporter, path.getCompilationUnit(), path.getLeaf());
    members.supertypes(type).stream()
        .filter(above -> !above.equals(type) && Annotations.targetOf(above) != null)
        .findFirst()
        .ifPresent(above -> location.report(Problem.OUTSIDE_TYPE_EXTENDED, above.getSimpleName()));
    if (Annotations.targetOf(type) != null) {
      return;
    }
    for (Element component : Components.withLostPostcondition(type)) {
      new Location(
              reporter,
              path.getCompilationUnit(),
              new ContractReader(reporter, type, path).treeOf(component))
          .report(Problem.LOST_ON_COMPONENT, component.getSimpleName());
    }
    if (!Annotations.declaresContract(type)) {
      new UnmarkedTypes(members)
          .gapIn(type)
          .ifPresent(gap -> location.report(gap.problem(), type.getSimpleName(), gap.detail()));
    }
    List<String> dropped = new Inheritance(members).droppedInvariants(type);
    if (!dropped.isEmpty() && !Annotations.isSilenced(type)) {
      location.report(
          Problem.DROPPED_INVARIANT, type.getSimpleName(), String.join(" and ", dropped));
    }
  }
}
