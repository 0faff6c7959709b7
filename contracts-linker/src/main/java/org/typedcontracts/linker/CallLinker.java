package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.typedcontracts.linker.Handlers.Range;
import org.typedcontracts.linker.Steps.Variable;

/**
 * Links the calls of one method. Each call keeps the receiver that the user's code has put on the
 * stack, so that the JVM can still name it in a {@code NullPointerException}.
 */
final class CallLinker {
  private static final Type ITERATOR = Type.getType(Iterator.class);

  private final MethodNode method;
  private final Flow flow;
  private final Preamble preamble;
  private final Handlers handlers;

  /** Calls do not overlap, so they all use this variable, and those after it. */
  private final Variable ticket;

  private final Steps.CallRef reference;

  CallLinker(MethodNode method, Flow flow, Preamble preamble, Handlers handlers) {
    this.method = method;
    this.flow = flow;
    this.preamble = preamble;
    this.handlers = handlers;
    ticket = new Variable(Steps.TICKET, method.maxLocals);
    reference = new Steps.CallRef(ticket, null);
  }

  /**
   * Surrounds a call with its site.
   *
   * @param locals the user's variables there
   * @param body the entry of the exception table that ends the method's body, if that is linked
   */
  void link(MethodInsnNode call, Locals locals, @Nullable TryCatchBlockNode body) {
    boolean isGuarded = !flow.prologue.contains(call);
    String site = SiteTable.site(isGuarded ? 'c' : 'u', call.owner, call.name, call.desc);
    Range range = new Range();
    method.instructions.insertBefore(call, enter(call, preamble.table.index(site)));
    InsnList exit = exit(call);
    if (isGuarded) {
      method.instructions.insertBefore(call, range.start());
      if (beginsForEach(call)) {
        exit.insert(range.end());
      } else {
        exit.add(range.end());
      }
      List<TryCatchBlockNode> around = new ArrayList<>(flow.around(call));
      if (body != null) {
        around.add(body);
      }
      // Other tools' exit advice loads the parameters before each athrow.
      Locals needed = flow.parameters;
      for (TryCatchBlockNode entry : around) {
        needed =
            needed.plus(Locals.of(Objects.requireNonNull(Flow.frameAt(entry.handler))), locals);
      }
      handlers.inner.add(
          range.caughtBy(handlers.ofCall(ticket, needed, around), Handlers.THROWABLE));
    }
    method.instructions.insert(call, exit);
  }

  private InsnList enter(MethodInsnNode call, AbstractInsnNode index) {
    // When the JIT takes over a running loop, it no longer knows that a variable holds a constant.
    AbstractInsnNode sites =
        flow.callsInLoops.contains(call) ? preamble.table.load() : preamble.loadSites();
    Type[] types = Type.getArgumentTypes(call.desc);
    if (Steps.fitOneStep(types)) {
      return Steps.code(
          new InsnNode(types.length == 0 ? Opcodes.DUP : Opcodes.DUP2),
          sites,
          index,
          Steps.begin("call", types),
          ticket.store());
    }
    InsnList code = Steps.code(new InsnNode(Opcodes.DUP), sites, index);
    List<Variable> arguments = new ArrayList<>();
    int slot = ticket.slot() + 1;
    for (Type type : types) {
      Variable argument = new Variable(type, slot);
      arguments.add(argument);
      code.insert(argument.store());
      slot += type.getSize();
    }
    code.add(Steps.open("openCall", arguments, reference));
    code.add(ticket.store());
    for (Variable argument : arguments) {
      code.add(argument.load());
      // The variable would keep the object alive until the caller returns.
      if (Steps.isReference(argument.type())) {
        code.add(Steps.code(new InsnNode(Opcodes.ACONST_NULL), argument.store()));
      }
    }
    return code;
  }

  private InsnList exit(MethodInsnNode call) {
    Type result = Type.getReturnType(call.desc);
    int next = call.getNext().getOpcode();
    if (beginsForEach(call)) {
      return Steps.code(ticket.load(), Steps.invoke("exit", ITERATOR, ITERATOR, Steps.TICKET));
    }
    // A NullPointerException also says where an array's index came from.
    return result.getSize() == 1 && (next == Opcodes.AALOAD || next == Opcodes.IALOAD)
        ? Steps.exitWithCopy(result, reference)
        : Steps.exit(result, reference);
  }

  /**
   * PIT spares the hidden condition of such a loop if a call that returns an iterator comes right
   * before the store, with not even a label between them.
   */
  private static boolean beginsForEach(MethodInsnNode call) {
    return Type.getReturnType(call.desc).equals(ITERATOR)
        && call.getNext().getOpcode() == Opcodes.ASTORE;
  }
}
