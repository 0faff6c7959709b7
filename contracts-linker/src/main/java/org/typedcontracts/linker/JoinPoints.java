package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where the weaver has put our advice in one method. The weaver has decided that; this only reads
 * it.
 *
 * @param body whether the execution of the method or constructor is advised
 * @param beforeSuper whether a constructor is advised before {@code super(...)} too
 * @param callees the advised calls, as {@link #key} spells them
 */
record JoinPoints(boolean body, boolean beforeSuper, Set<String> callees) {
  static final String ASPECTS = "org/typedcontracts/aspects/";

  /** Reads a woven method of a woven class. */
  static JoinPoints of(MethodNode method, ClassNode type) {
    // The weaver advises none of these, though it may have moved the code of an overload.
    if ((method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | Opcodes.ACC_BRIDGE)) != 0) {
      return new JoinPoints(false, false, Set.of());
    }
    boolean body = false;
    boolean beforeSuper = false;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call && isOurs(call.owner)) {
        body |=
            call.name.equals("aspectOf")
                && !call.owner.endsWith("/CallSiteChecks")
                && !call.owner.equals(OutsideCalls.NAME);
        beforeSuper |=
            call.owner.endsWith("/ConstructorChecks")
                && call.name.startsWith("ajc$before$")
                && !call.desc.startsWith("(Ljava/lang/Object;");
      }
    }
    Set<String> callees = new HashSet<>();
    withMovedCode(method, type).forEach(part -> addCallees(part, callees, false));
    return new JoinPoints(body, beforeSuper, callees);
  }

  /** Of a method that had its checks before it was woven again, the marked calls that had none. */
  static JoinPoints addedTo(MethodNode checked, MethodNode woven) {
    Set<String> callees = new HashSet<>();
    addCallees(woven, callees, true);
    for (AbstractInsnNode instruction : checked.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode step
          && step.bsm.getOwner().equals(Site.LINKS)
          && step.bsmArgs[0].equals("call")) {
        callees.remove(
            ((Type) step.bsmArgs[1]).getInternalName() + "." + step.bsmArgs[2] + step.bsmArgs[3]);
      }
    }
    return new JoinPoints(false, false, callees);
  }

  /** A method, and those into which around advice may have moved its code. */
  static List<MethodNode> withMovedCode(MethodNode method, ClassNode type) {
    String moved = method.name + "_aroundBody";
    return type.methods.stream()
        .filter(other -> other == method || other.name.startsWith(moved))
        .toList();
  }

  /** Whether a class is one of our aspects, or serves their advice. */
  static boolean isOurs(String type) {
    return type.startsWith(ASPECTS) || type.endsWith("$$Redirects");
  }

  static String key(MethodInsnNode call) {
    return call.owner + "." + call.name + call.desc;
  }

  boolean isEmpty() {
    return !body && callees.isEmpty();
  }

  /** Only loads lie between the advice before a call and that call. */
  private static void addCallees(MethodNode method, Set<String> callees, boolean onlyMarked) {
    boolean advised = false;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        if (advised) {
          callees.add(key(call));
        }
        advised =
            (call.owner.equals(OutsideCalls.NAME) && call.name.equals(OutsideCalls.MARK))
                || (!onlyMarked
                    && call.owner.equals(ASPECTS + "CallSiteChecks")
                    && call.name.startsWith("ajc$before$"));
      }
    }
  }
}
