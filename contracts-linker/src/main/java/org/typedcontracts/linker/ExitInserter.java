package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.typedcontracts.linker.Handlers.Range;

/** Adds the exit on every way to a method's return instructions. */
final class ExitInserter {
  /** The exits that lie in one of the user's try blocks, which must not catch a violation. */
  final List<Range> insideTry = new ArrayList<>();

  /** The instructions of all exits. */
  final Set<AbstractInsnNode> added = new HashSet<>();

  private final InsnList code;
  private final Flow flow;
  private final Type result;
  private final Steps.CallRef call;

  ExitInserter(MethodNode method, Flow flow, Steps.CallRef call) {
    code = method.instructions;
    result = Type.getReturnType(method.desc);
    this.flow = flow;
    this.call = call;
    flow.returns.keySet().forEach(this::exitBefore);
  }

  private void exitBefore(AbstractInsnNode returning) {
    List<AbstractInsnNode> constant = ConstantResults.before(returning, result);
    AbstractInsnNode last = constant.isEmpty() ? returning : constant.get(constant.size() - 1);
    List<AbstractInsnNode> jumps = constant.isEmpty() ? null : jumpsBetween(last, returning);
    if (jumps == null) {
      code.insertBefore(returning, note(Steps.exit(result, call), returning));
      return;
    }
    InsnList exit = Steps.exitAndDrop(result, call);
    constant.forEach(instruction -> exit.add(instruction.clone(Map.of())));
    if (jumps.isEmpty()) {
      code.insertBefore(returning, note(exit, returning));
    } else {
      // As in "return a > b", the constant is one of several results, so each gets its own exit.
      code.insert(last, note(exit, last));
      jumps.forEach(jump -> code.insertBefore(jump, note(Steps.exit(result, call), jump)));
    }
  }

  /** The jumps to the place between two instructions, or null if one is conditional. */
  private @Nullable List<AbstractInsnNode> jumpsBetween(
      AbstractInsnNode first, AbstractInsnNode second) {
    List<AbstractInsnNode> jumps =
        Flow.frameAt(first.getNext()) == null
            ? List.of()
            : flow.code.stream()
                .filter(at -> targets(at).stream().anyMatch(label -> Flow.next(label) == second))
                .toList();
    return jumps.stream().allMatch(jump -> jump.getOpcode() == Opcodes.GOTO) ? jumps : null;
  }

  private static List<LabelNode> targets(AbstractInsnNode instruction) {
    List<LabelNode> targets = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  private InsnList note(InsnList exit, AbstractInsnNode beside) {
    exit.forEach(added::add);
    if (!flow.around(beside).isEmpty()) {
      insideTry.add(Range.around(exit));
    }
    return exit;
  }
}
