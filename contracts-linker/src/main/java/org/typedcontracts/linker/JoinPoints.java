package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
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
  static final JoinPoints NONE = new JoinPoints(false, false, Set.of());

  /** Reads a woven method of a woven class. */
  static JoinPoints of(MethodNode method, ClassNode type) {
    return hasNone(method) ? NONE : of(method, advisedCalls(withMovedCode(method, type), false));
  }

  /**
   * Those of a real method, for which the weaver has seen a {@link Disguise}.
   *
   * @param twin the woven disguise of the method, or null if the body needs no site
   * @param advised the calls that the weaver has advised anywhere in the class
   */
  static JoinPoints of(MethodNode method, @Nullable MethodNode twin, Set<String> advised) {
    Set<String> callees = new HashSet<>();
    new JoinPoints(false, false, advised).callsIn(method).forEach(call -> callees.add(key(call)));
    return hasNone(method) ? NONE : of(twin == null ? new MethodNode() : twin, callees);
  }

  private static JoinPoints of(MethodNode woven, Set<String> callees) {
    boolean body = false;
    boolean beforeSuper = false;
    for (AbstractInsnNode instruction : woven.instructions) {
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
    return new JoinPoints(body, beforeSuper, callees);
  }

  /** The weaver advises none of these, though it may have moved the code of an overload. */
  private static boolean hasNone(MethodNode method) {
    return (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE | Opcodes.ACC_BRIDGE)) != 0;
  }

  /** Whether a call is of the kind that can be a join point, which {@code super.m()} is not. */
  static boolean isVirtual(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
  }

  /** A method's calls of the callees, but for those that have a site of any format already. */
  Set<MethodInsnNode> callsIn(MethodNode method) {
    Set<MethodInsnNode> calls = new HashSet<>();
    boolean hasSite = false;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode step) {
        hasSite |=
            step.bsm.getOwner().equals("org/typedcontracts/linked/v2/Links")
                && step.name.equals("open")
                && step.bsmArgs[0].equals("call");
      } else if (instruction instanceof MethodInsnNode call && call.owner.equals(Steps.LINKS)) {
        hasSite |= call.name.equals("call") || call.name.equals("openCall");
      } else if (instruction instanceof MethodInsnNode call) {
        if (!hasSite && isVirtual(call) && callees.contains(key(call))) {
          calls.add(call);
        }
        hasSite = false;
      }
    }
    return calls;
  }

  /** These, less the calls of helpers that a compiler has added to the class, as Groovy's does. */
  JoinPoints withoutHelpersOf(ClassNode type) {
    Set<String> kept = new HashSet<>(callees);
    for (MethodNode method : callees.isEmpty() ? List.<MethodNode>of() : type.methods) {
      if ((method.access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_BRIDGE)) == Opcodes.ACC_SYNTHETIC) {
        kept.remove(type.name + "." + method.name + method.desc);
      }
    }
    return new JoinPoints(body, beforeSuper, kept);
  }

  JoinPoints withoutCalls() {
    return new JoinPoints(body, beforeSuper, Set.of());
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

  /** The calls in some woven methods that have our advice, or only the mark of an outside call. */
  static Set<String> advisedCalls(List<MethodNode> methods, boolean onlyMarked) {
    Set<String> callees = new HashSet<>();
    methods.forEach(method -> addCallees(method, callees, onlyMarked));
    return callees;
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
