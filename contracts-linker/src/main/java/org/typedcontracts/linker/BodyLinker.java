package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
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
  private final SiteTable table;
  private final Handlers handlers;
  private final Variable ticket;
  private final boolean isConstructor;

  /** The code that goes before the user's. */
  private final InsnList start;

  /** The variables that hold the arguments when the body is entered. */
  private final List<Variable> arguments = new ArrayList<>();

  /** The variables that a constructor's prologue must preserve for that entry. */
  private final List<Variable> preserved = new ArrayList<>();

  /** Stands for all entries of the exception table that end the body. */
  final TryCatchBlockNode ending;

  BodyLinker(MethodNode method, Flow flow, SiteTable table, Handlers handlers) {
    this.method = method;
    this.flow = flow;
    this.table = table;
    this.handlers = handlers;
    isConstructor = method.name.equals(Flow.CONSTRUCTOR);
    ticket = newVariable(Steps.TICKET);
    ending = new Range().caughtBy(new LabelNode(), isConstructor ? null : Handlers.THROWABLE);
    // The entry is on the first line, where a debugger also expects the parameters.
    start = Handlers.firstLine(flow);
    flow.variables().stream()
        .filter(each -> each.start == flow.code.get(0) && each.index < flow.initial.slots().size())
        .forEach(parameter -> parameter.start = (LabelNode) start.getFirst());
    int slot = isStatic() ? 0 : 1;
    for (Type type : Type.getArgumentTypes(method.desc)) {
      Variable parameter = new Variable(type, slot);
      if (flow.prologue.stream().anyMatch(instruction -> loses(instruction, parameter))) {
        start.add(parameter.load());
        arguments.add(preserve(type));
      } else {
        arguments.add(parameter);
      }
      slot += type.getSize();
    }
  }

  void linkMethod(boolean canBeRedirected) {
    InsnList entry = enter(!isStatic(), Steps.code(index(canBeRedirected ? 'r' : 'b')));
    Range entering = Range.around(entry);
    start.add(entry);
    start.add(ticket.store());
    linkExits(start.getLast());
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
    Variable delegated = null;
    if (isDelegate) {
      start.add(Steps.invoke("isDelegated", Type.BOOLEAN_TYPE));
      delegated = preserve(Type.BOOLEAN_TYPE);
    }
    if (hasPrecondition) {
      start.add(enter(false, delegated == null ? Steps.code(index('p')) : pick(delegated, "-p")));
      start.add(new InsnNode(Opcodes.POP));
    }
    AbstractInsnNode entered = null;
    for (AbstractInsnNode initializer : flow.initializers) {
      InsnList entry = new InsnList();
      if (hasPrecondition && delegated != null) {
        entry.add(enter(false, pick(delegated, "p-")));
        entry.add(new InsnNode(Opcodes.POP));
      }
      entry.add(enter(true, delegated == null ? Steps.code(index('n')) : pick(delegated, "dn")));
      entry.add(ticket.store());
      entered = entry.getLast();
      method.instructions.insert(initializer, entry);
    }
    linkExits(Objects.requireNonNull(entered));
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
    code.add(table.load());
    code.add(index);
    code.add(isShort ? Steps.code(Steps.begin("body", types)) : Steps.open("openBody", arguments));
    return code;
  }

  private AbstractInsnNode index(char kind) {
    return table.index(
        kind == '-' ? SiteTable.IDLE : SiteTable.site(kind, "", method.name, method.desc));
  }

  /** Pushes the index of the first kind if {@code this(...)} has called, else of the second. */
  private InsnList pick(Variable delegated, String kinds) {
    Type number = Type.INT_TYPE;
    return Steps.code(
        delegated.load(),
        index(kinds.charAt(0)),
        index(kinds.charAt(1)),
        Steps.invoke("choose", number, Type.BOOLEAN_TYPE, number, number));
  }

  private void linkExits(AbstractInsnNode entered) {
    method.instructions.insert(start);
    for (AbstractInsnNode node : flow.code) {
      if (node instanceof FrameNode frame) {
        Locals locals = Locals.of(frame);
        for (Variable added : flow.prologue.contains(frame) ? preserved : List.of(ticket)) {
          locals = locals.with(added);
        }
        frame.local = locals.listed();
      }
    }
    ExitInserter exits = new ExitInserter(method, flow, ticket);
    // A constructor's exits are the normal copies of a finally block, so they lie outside it.
    List<Range> ranges =
        rangesAfter(
            entered,
            at ->
                flow.returns.containsKey(at)
                    || flow.prologue.contains(at)
                    || (isConstructor && exits.added.contains(at)));
    if (!ranges.isEmpty()) {
      InsnList code =
          isConstructor
              ? Steps.abandon(ticket, new Variable(Steps.THROWABLE, method.maxLocals))
              : Steps.threw(ticket);
      ending.handler = handlers.add(flow.parameters.with(ticket), Handlers.THROWABLE, code).start();
      ranges.forEach(range -> handlers.outer.add(range.caughtBy(ending.handler, ending.type)));
      exits.insideTry.forEach(
          range -> handlers.inner.add(range.caughtBy(ending.handler, ending.type)));
    }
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

  /** Stores the top of the stack at the start of a constructor. */
  private Variable preserve(Type type) {
    Variable variable = newVariable(type);
    start.add(variable.store());
    preserved.add(variable);
    return variable;
  }

  private Variable newVariable(Type type) {
    method.maxLocals += type.getSize();
    return new Variable(type, method.maxLocals - type.getSize());
  }

  private boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }
}
