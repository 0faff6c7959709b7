package org.typedcontracts.linker;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The instructions of one site, as {@code org.typedcontracts.linked.v2.Links} defines them.
 *
 * @param self the local variable of the receiver, or {@link #NO_RECEIVER}
 * @param arguments those of the arguments
 * @param ticket that of the ticket
 */
record Site(
    String kind,
    String owner,
    String name,
    String descriptor,
    int self,
    List<Integer> arguments,
    int ticket) {
  static final String CALL = "call";
  static final int NO_RECEIVER = -1;
  static final String LINKS = "org/typedcontracts/linked/v2/Links";
  static final Type TICKET = Type.getObjectType("org/typedcontracts/runtime/v2/Ticket");
  static final Type OBJECT = Type.getType(Object.class);
  static final Type THROWABLE = Type.getType(Throwable.class);

  private static final Type STATUS = Type.getObjectType("org/typedcontracts/runtime/v2/Status");
  private static final Handle BOOTSTRAP =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          LINKS,
          "link",
          methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  String.class,
                  Class.class,
                  String.class,
                  String.class)
              .toMethodDescriptorString(),
          false);

  /** No class of the member's is named, so none has to be loaded or accessible. */
  static Type erase(Type type) {
    return type.getSort() >= Type.ARRAY ? OBJECT : type;
  }

  /** Leaves the ticket on the stack. */
  InsnList open() {
    InsnList code = new InsnList();
    code.add(loadSelf());
    code.add(step("open", TICKET, List.of(OBJECT)));
    return code;
  }

  InsnList enter() {
    return withOperands("enter", Type.VOID_TYPE);
  }

  /** Leaves the result on the stack. */
  InsnList exit() {
    return withOperands("exit", erase(Type.getReturnType(descriptor)));
  }

  /** The handler for a throwable, which it throws again. */
  InsnList threw() {
    InsnList code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ALOAD, ticket));
    code.add(
        new FieldInsnNode(
            Opcodes.GETFIELD, TICKET.getInternalName(), "status", STATUS.getDescriptor()));
    code.add(new VarInsnNode(Opcodes.ALOAD, ticket));
    code.add(new FieldInsnNode(Opcodes.GETFIELD, TICKET.getInternalName(), "index", "I"));
    code.add(new FieldInsnNode(Opcodes.PUTFIELD, STATUS.getInternalName(), "mode", "I"));
    code.add(withOperands("threw", THROWABLE));
    code.add(release());
    code.add(new InsnNode(Opcodes.ATHROW));
    return code;
  }

  /**
   * Empties a call's own variables, which would keep its objects alive until the caller returns.
   */
  InsnList release() {
    InsnList code = new InsnList();
    if (kind.equals(CALL)) {
      Type[] types = Type.getArgumentTypes(descriptor);
      List<Integer> references = new ArrayList<>(List.of(self));
      IntStream.range(0, types.length)
          .filter(i -> erase(types[i]).equals(OBJECT))
          .forEach(i -> references.add(arguments.get(i)));
      for (int variable : references) {
        code.add(new InsnNode(Opcodes.ACONST_NULL));
        code.add(new VarInsnNode(Opcodes.ASTORE, variable));
      }
    }
    return code;
  }

  InsnList loadArguments() {
    InsnList code = new InsnList();
    Type[] types = Type.getArgumentTypes(descriptor);
    for (int i = 0; i < types.length; i++) {
      code.add(new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), arguments.get(i)));
    }
    return code;
  }

  private InsnList withOperands(String step, Type onStack) {
    InsnList code = new InsnList();
    List<Type> operands = new ArrayList<>();
    if (onStack.getSize() > 0) {
      code.add(new InsnNode(onStack.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
      operands.add(onStack);
    }
    code.add(new VarInsnNode(Opcodes.ALOAD, ticket));
    code.add(loadSelf());
    code.add(loadArguments());
    operands.addAll(List.of(TICKET, OBJECT));
    Stream.of(Type.getArgumentTypes(descriptor)).map(Site::erase).forEach(operands::add);
    code.add(step(step, Type.VOID_TYPE, operands));
    return code;
  }

  private AbstractInsnNode loadSelf() {
    return self == NO_RECEIVER
        ? new InsnNode(Opcodes.ACONST_NULL)
        : new VarInsnNode(Opcodes.ALOAD, self);
  }

  private AbstractInsnNode step(String step, Type result, List<Type> operands) {
    return new InvokeDynamicInsnNode(
        step,
        Type.getMethodDescriptor(result, operands.toArray(Type[]::new)),
        BOOTSTRAP,
        kind,
        Type.getObjectType(owner),
        name,
        descriptor);
  }
}
