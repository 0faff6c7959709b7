package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions that call {@code org.typedcontracts.linked.v3.Links}, which defines them. */
final class Steps {
  static final String FORMAT = "org/typedcontracts/linked/v3/";
  static final String LINKS = FORMAT + "Links";
  static final Type TICKET = Type.getObjectType(FORMAT + "Ticket");
  static final Type SITES = Type.getObjectType(FORMAT + "Sites");
  static final Type OBJECT = Type.getType(Object.class);
  static final Type THROWABLE = Type.getType(Throwable.class);

  private static final Set<String> FUTURES =
      Set.of("java/util/concurrent/CompletionStage", "java/util/concurrent/CompletableFuture");

  /** A local variable. */
  record Variable(Type type, int slot) {
    static Variable addTo(MethodNode method, Type type) {
      method.maxLocals += type.getSize();
      return new Variable(type, method.maxLocals - type.getSize());
    }

    AbstractInsnNode load() {
      return new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot);
    }

    AbstractInsnNode store() {
      return new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot);
    }
  }

  /**
   * How the later steps of one call find it again.
   *
   * @param body pushes the site, if it is the body of a method, which the run time can make faster
   */
  record CallRef(Variable ticket, @Nullable Supplier<InsnList> body) {
    /** Calls a step that takes the ticket last, after the values on the stack. */
    InsnList step(String name, Type result, Type... onStack) {
      List<Type> parameters = new ArrayList<>(List.of(onStack));
      parameters.add(TICKET);
      InsnList code = new InsnList();
      if (body != null) {
        parameters.addAll(List.of(SITES, Type.INT_TYPE));
        code.add(body.get());
      }
      code.add(
          invoke(body == null ? name : name + "Body", result, parameters.toArray(Type[]::new)));
      return code;
    }

    /** Calls the exit that takes a result and gives it back, or that takes none. */
    InsnList exit(Type result) {
      InsnList code =
          result.getSize() == 0 ? step("exit", TICKET) : step("exit", erase(result), erase(result));
      code.insert(ticket.load());
      return code;
    }
  }

  private Steps() {}

  static InsnList code(AbstractInsnNode... instructions) {
    InsnList code = new InsnList();
    List.of(instructions).forEach(code::add);
    return code;
  }

  static AbstractInsnNode invoke(String name, Type result, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(result, parameters);
    return new MethodInsnNode(Opcodes.INVOKESTATIC, LINKS, name, descriptor);
  }

  static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  static boolean isFuture(Type type) {
    return type.getSort() == Type.OBJECT && FUTURES.contains(type.getInternalName());
  }

  /** Whether one method of {@code Links} takes the receiver and all of these arguments. */
  static boolean fitOneStep(Type... parameters) {
    return parameters.length == 0
        || (parameters.length == 1
            && List.of(OBJECT, Type.INT_TYPE).contains(erase(parameters[0])));
  }

  /** Takes the receiver, the argument if there is one, and the site, and leaves the ticket. */
  static AbstractInsnNode begin(String name, Type... parameters) {
    return parameters.length == 0
        ? invoke(name, TICKET, OBJECT, SITES, Type.INT_TYPE)
        : invoke(name, TICKET, OBJECT, erase(parameters[0]), SITES, Type.INT_TYPE);
  }

  /** The same for any arguments, which are not on the stack. */
  static InsnList open(String name, List<Variable> arguments, CallRef call) {
    InsnList code = code(begin(name));
    for (Variable argument : arguments) {
      code.add(argument.load());
      code.add(invoke("with", TICKET, TICKET, erase(argument.type())));
    }
    code.add(call.step("enter", TICKET));
    return code;
  }

  /**
   * Leaves the result on the stack. A reference stays the user's own copy, which needs no cast and
   * lets the JVM say where a null came from. Only a future may be replaced.
   */
  static InsnList exit(Type result, CallRef call) {
    if (result.getSize() == 0) {
      return exitAndDrop(result, call);
    }
    if (isReference(result) && !isFuture(result)) {
      return exitWithCopy(result, call);
    }
    InsnList code = call.exit(result);
    if (isFuture(result)) {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, result.getInternalName()));
    }
    return code;
  }

  /** Leaves the result, which takes one slot, where it is. */
  static InsnList exitWithCopy(Type result, CallRef call) {
    InsnList code = exitAndDrop(result, call);
    code.insert(new InsnNode(Opcodes.DUP));
    return code;
  }

  /** Takes the result off the stack. */
  static InsnList exitAndDrop(Type result, CallRef call) {
    InsnList code = call.exit(result);
    code.add(new InsnNode(result.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
    return code;
  }

  /** The handler of a call or a method. */
  static InsnList threw(Variable ticket) {
    return code(
        ticket.load(),
        new InsnNode(Opcodes.ICONST_1),
        new FieldInsnNode(Opcodes.PUTFIELD, TICKET.getInternalName(), "ended", "Z"),
        ticket.load(),
        invoke("threw", THROWABLE, THROWABLE, TICKET),
        new InsnNode(Opcodes.ATHROW));
  }

  /** The handler of a constructor, as javac would write a {@code finally} block. */
  static InsnList abandon(Variable ticket, Variable thrown) {
    return code(
        thrown.store(),
        ticket.load(),
        invoke("abandon", TICKET, TICKET),
        new InsnNode(Opcodes.POP),
        thrown.load(),
        new InsnNode(Opcodes.ATHROW));
  }

  private static Type erase(Type type) {
    return isReference(type) ? OBJECT : type.getSort() <= Type.INT ? Type.INT_TYPE : type;
  }
}
