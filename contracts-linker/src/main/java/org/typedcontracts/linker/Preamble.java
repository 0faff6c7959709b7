package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.typedcontracts.linker.Steps.Variable;

/** The code that goes before the user's, and the variables that it fills for later steps. */
final class Preamble {
  final List<Variable> variables = new ArrayList<>();
  final SiteTable table;

  private final MethodNode method;
  private final Flow flow;
  private final LabelNode end = new LabelNode();
  private @Nullable Variable sites;

  Preamble(MethodNode method, Flow flow, SiteTable table, boolean hasBody) {
    this.method = method;
    this.flow = flow;
    this.table = table;
    // The JVM links each instruction that loads the table by itself, which takes time.
    int ofBody = !hasBody ? 0 : method.name.equals(Flow.CONSTRUCTOR) ? 1 : 2;
    boolean sharesSites = ofBody + flow.calls.size() - flow.callsInLoops.size() > 1;
    if (hasBody || sharesSites) {
      // It is on the first line, where a debugger also expects the parameters.
      InsnList code = flow.firstLine();
      flow.variables().stream()
          .filter(it -> it.start == flow.code.get(0) && it.index < flow.initial.slots().size())
          .forEach(parameter -> parameter.start = (LabelNode) code.getFirst());
      code.add(end);
      method.instructions.insert(code);
    }
    sites = sharesSites ? preserve(table.load(), Steps.SITES) : null;
  }

  void add(InsnList code) {
    method.instructions.insertBefore(end, code);
  }

  /** Keeps what an instruction pushes, for the whole method. */
  Variable preserve(AbstractInsnNode value, Type type) {
    Variable variable = Variable.addTo(method, type);
    add(Steps.code(value, variable.store()));
    flow.addToFrames(variable, frame -> true);
    variables.add(variable);
    return variable;
  }

  /** Pushes the table of sites. */
  AbstractInsnNode loadSites() {
    return sites == null ? table.load() : sites.load();
  }
}
