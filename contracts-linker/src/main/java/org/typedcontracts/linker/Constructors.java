package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the call with which a constructor initializes its object. */
final class Constructors {
  static final String NAME = "<init>";

  private Constructors() {}

  /**
   * Has each call of {@code this(...)} announce itself, if the constructor that it calls is
   * advised.
   *
   * @return the descriptors of those constructors
   */
  static Set<String> announceDelegation(ClassNode type, Map<MethodNode, JoinPoints> methods) {
    Set<String> advised = new HashSet<>();
    methods.forEach(
        (method, points) -> {
          if (method.name.equals(NAME) && points.body()) {
            advised.add(method.desc);
          }
        });
    Set<String> reached = new HashSet<>();
    for (MethodNode method : methods.keySet()) {
      MethodInsnNode call = method.name.equals(NAME) ? initializingCall(method) : null;
      if (call != null && call.owner.equals(type.name) && advised.contains(call.desc)) {
        method.instructions.insertBefore(
            call, new MethodInsnNode(Opcodes.INVOKESTATIC, Site.LINKS, "delegate", "()V"));
        reached.add(call.desc);
      }
    }
    return reached;
  }

  /**
   * The call of {@code super(...)} or {@code this(...)}: the first that no {@code new} accounts
   * for.
   */
  static @Nullable MethodInsnNode initializingCall(MethodNode constructor) {
    int uninitialized = 0;
    for (AbstractInsnNode instruction : constructor.instructions) {
      if (instruction.getOpcode() == Opcodes.NEW) {
        uninitialized++;
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals(NAME)
          && uninitialized-- == 0) {
        return call;
      }
    }
    return null;
  }
}
