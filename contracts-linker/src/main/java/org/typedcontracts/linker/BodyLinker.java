package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.typedcontracts.linker.Handlers.Range;
import org.typedcontracts.linker.Steps.Variable;

/** Links the body of one method or constructor. */
final class BodyLinker {
  private static final String SERVED = "org/typedcontracts/runtime/v2/Served";

  private final MethodNode method;
  private final Flow flow;
  private final Preamble preamble;
  private final Handlers handlers;
  private final Variable ticket;
  private final boolean isConstructor;
  private Steps.CallRef reference;

  /** The variables that hold the arguments when the body is entered. */
  private final List<Variable> arguments = new ArrayList<>();

  /** Stands for all entries of the exception table that end the body. */
  final TryCatchBlockNode ending;

  BodyLinker(MethodNode method, Flow flow, Preamble preamble, Handlers handlers) {
    this.method = method;
    this.flow = flow;
    this.preamble = preamble;
    this.handlers = handlers;
    isConstructor = method.name.equals(Flow.CONSTRUCTOR);
    ticket = Variable.addTo(method, Steps.TICKET);
    reference = new Steps.CallRef(ticket, null);
    ending = new Range().caughtBy(new LabelNode(), isConstructor ? null : Handlers.THROWABLE);
    int slot = isStatic() ? 0 : 1;
    for (Type type : Type.getArgumentTypes(method.desc)) {
      Variable parameter = new Variable(type, slot);
      boolean isLost =
          flow.prologue.stream().anyMatch(instruction -> loses(instruction, parameter));
      arguments.add(isLost ? preamble.preserve(parameter.load(), type) : parameter);
      slot += type.getSize();
    }
  }

  void linkMethod(boolean canBeRedirected) {
    char kind = canBeRedirected ? 'r' : 'b';
    reference = new Steps.CallRef(ticket, () -> Steps.code(preamble.loadSites(), index(kind)));
    InsnList entry = enter(!isStatic(), Steps.code(index(kind)));
    Range entering = Range.around(entry);
    AbstractInsnNode entered = ticket.store();
    entry.add(entered);
    preamble.add(entry);
    linkExits(entered);
    if (canBeRedirected) {
      LabelNode handler = handlers.add(flow.parameters, SERVED, returnServed()).start();
      handlers.inner.add(entering.caughtBy(handler, SERVED));
    }
  }

  /**
   * Where {@code this(...)} has called a constructor, its precondition is checked after its own
   * {@code super(...)}, as the weaver's advice does it.
   */
  void linkConstructor(boolean hasPrecondition, boolean isDelegate) {
    Type flag = Type.BOOLEAN_TYPE;
    Variable delegated =
        isDelegate ? preamble.preserve(Steps.invoke("isDelegated", flag), flag) : null;
    if (hasPrecondition) {
      preamble.add(precondition(index(delegated, '-', 'p')));
    }
    AbstractInsnNode entered = null;
    for (AbstractInsnNode initializer : flow.initializers) {
      InsnList entry = new InsnList();
      if (hasPrecondition && isDelegate) {
        entry.add(precondition(index(delegated, 'p', '-')));
      }
      entry.add(enter(true, index(delegated, 'd', 'n')));
      entry.add(ticket.store());
      entered = entry.getLast();
      method.instructions.insert(initializer, entry);
    }
    linkExits(Objects.requireNonNull(entered));
  }

  private InsnList precondition(InsnList index) {
    InsnList code = enter(false, index);
    code.add(new InsnNode(Opcodes.POP));
    return code;
  }

  private InsnList enter(boolean hasReceiver, InsnList index) {
    InsnList code =
        Steps.code(
            hasReceiver ? new VarInsnNode(Opcodes.ALOAD, 0) : new InsnNode(Opcodes.ACONST_NULL));
    Type[] types = Type.getArgumentTypes(method.desc);
    boolean isShort = Steps.fitOneStep(types);
    if (isShort) {
      arguments.forEach(argument -> code.add(argument.load()));
    }
    code.add(preamble.loadSites());
    code.add(index);
    code.add(
        isShort
            ? Steps.code(Steps.begin("body", types))
            : Steps.open("openBody", arguments, reference));
    return code;
  }

  private AbstractInsnNode index(char kind) {
    return preamble.table.index(
        kind == '-' ? SiteTable.IDLE : SiteTable.site(kind, "", method.name, method.desc));
  }

  /** Picks a kind of site without a branch. The flag is null if no constructor calls this one. */
  private InsnList index(@Nullable Variable delegated, char ifDelegated, char otherwise) {
    Type number = Type.INT_TYPE;
    return delegated == null
        ? Steps.code(index(otherwise))
        : Steps.code(
            delegated.load(),
            index(ifDelegated),
            index(otherwise),
            Steps.invoke("choose", number, Type.BOOLEAN_TYPE, number, number));
  }

  private void linkExits(AbstractInsnNode entered) {
    boolean needsHandler = !flow.code.stream().allMatch(this::cannotThrow);
    flow.addToFrames(ticket, frame -> !flow.prologue.contains(frame));
    ExitInserter exits = new ExitInserter(method, flow, reference);
    if (!needsHandler) {
      return;
    }
    InsnList code =
        isConstructor
            ? Steps.abandon(ticket, new Variable(Steps.THROWABLE, method.maxLocals))
            : Steps.threw(ticket);
    ending.handler = handlers.add(flow.parameters.with(ticket), Handlers.THROWABLE, code).start();
    // A constructor's exits are the normal copies of a finally block, so they lie outside it.
    Predicate<AbstractInsnNode> outside =
        at ->
            flow.returns.containsKey(at)
                || flow.prologue.contains(at)
                || (isConstructor && exits.added.contains(at));
    for (Range range : rangesAfter(entered, outside)) {
      handlers.outer.add(range.caughtBy(ending.handler, ending.type));
    }
    exits.insideTry.forEach(
        range -> handlers.inner.add(range.caughtBy(ending.handler, ending.type)));
  }

  /** A body with no other instructions, such as a getter's, is smaller for having no handler. */
  private boolean cannotThrow(AbstractInsnNode at) {
    boolean readsOwnField =
        at.getOpcode() == Opcodes.GETFIELD
            && !isStatic()
            && at.getPrevious() instanceof VarInsnNode receiver
            && receiver.var == 0;
    return readsOwnField
        || at.getOpcode() < Opcodes.LDC
        || (at.getOpcode() >= Opcodes.ILOAD && at.getOpcode() <= Opcodes.ALOAD)
        || flow.returns.containsKey(at)
        || flow.prologue.contains(at);
  }

  /** The longest runs of the instructions that follow one and are not excluded. */
  private List<Range> rangesAfter(AbstractInsnNode first, Predicate<AbstractInsnNode> excluded) {
    List<Range> ranges = new ArrayList<>();
    Range open = null;
    for (AbstractInsnNode at = Flow.next(first); at != null; at = Flow.next(at)) {
      if (open == null && !excluded.test(at)) {
        open = new Range();
        ranges.add(open);
        method.instructions.insertBefore(at, open.start());
      } else if (open != null && excluded.test(at)) {
        method.instructions.insertBefore(at, open.end());
        open = null;
      }
    }
    if (open != null) {
      method.instructions.add(open.end());
    }
    return ranges;
  }

  /** Jumps to one of the user's return instructions if it can, since PIT mutates each of them. */
  private InsnList returnServed() {
    MethodNode code = new MethodNode();
    GeneratorAdapter out = new GeneratorAdapter(code, method.access, method.name, method.desc);
    Type result = Type.getReturnType(method.desc);
    if (result.getSize() > 0) {
      out.getField(Type.getObjectType(SERVED), "result", Steps.OBJECT);
      out.unbox(result);
      for (AbstractInsnNode returning : flow.returns.keySet()) {
        if (flow.returns.getOrDefault(returning, false) && flow.around(returning).isEmpty()) {
          FrameNode users =
              Flow.frameAt(Objects.requireNonNull(Flow.previous(returning)).getNext());
          if (users != null) {
            method.instructions.remove(users);
          }
          LabelNode label = new LabelNode();
          FrameNode frame = flow.parameters.frame(Locals.entryFor(result));
          method.instructions.insertBefore(returning, Steps.code(label, frame));
          code.instructions.add(new JumpInsnNode(Opcodes.GOTO, label));
          return code.instructions;
        }
      }
    }
    out.returnValue();
    return code.instructions;
  }

  private boolean loses(AbstractInsnNode instruction, Variable parameter) {
    int slot = parameter.slot();
    return instruction instanceof FrameNode frame
        ? Locals.of(frame).get(slot).equals(Opcodes.TOP)
        : (instruction instanceof IincInsnNode increment && increment.var == slot)
            || (instruction instanceof VarInsnNode store
                && store.getOpcode() >= Opcodes.ISTORE
                && store.var == slot);
  }

  private boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }
}
