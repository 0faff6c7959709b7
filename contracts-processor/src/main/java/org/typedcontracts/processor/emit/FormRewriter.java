package org.typedcontracts.processor.emit;

import com.sun.source.tree.MethodInvocationTree;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;

/** Rewrites {@code old(...)} and {@code inherited()}. */
record FormRewriter(Draft draft) {
  void old(MethodInvocationTree call) {
    if (!draft.contract.kind().isPostcondition()) {
      throw new Refusal(Problem.MISPLACED_OLD);
    }
    if (call.getArguments().size() != 1) {
      throw new Refusal(Problem.OLD_ARGUMENTS);
    }
    if (draft.enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, "another old()");
    }
    Code code = Rewriter.old(draft, call);
    int index = draft.translation.capture(code, draft.declared);
    draft.replace(
        call, "$olds.value(%s, $at + %s)".formatted(draft.frame.witness(index, code), index));
    draft.notes.value(call);
  }

  void inherited(MethodInvocationTree call) {
    if (!call.getArguments().isEmpty()) {
      throw new Refusal(Problem.INHERITED_ARGUMENTS);
    }
    if (draft.contract.isConstructor() || draft.contract.isStatic()) {
      throw new Refusal(Problem.MISPLACED_INHERITED);
    }
    if (draft.enclosingOld != null) {
      throw new Refusal(Problem.NOT_ON_ENTRY, "inherited()");
    }
    draft.translation.useInherited();
    draft.replace(call, CallValues.INHERITED + draft.notes.parts() + ", $call, $olds, $at)");
  }
}
