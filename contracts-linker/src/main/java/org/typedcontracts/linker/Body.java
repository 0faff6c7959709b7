package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Links the execution of one method or constructor.
 *
 * <p>A constructor's body begins after {@code super(...)}, and has up to two further sites: its
 * precondition, and the end of the construction. Where {@code this(...)} has called the
 * constructor, they do as the weaver's advice does: the first comes late, and the second not at
 * all.
 */
final class Body {
  private static final String SERVED = "org/typedcontracts/runtime/v2/Served";
  private static final int NO_FLAG = -1;

  private final ClassNode type;
  private final MethodNode method;
  private final Handlers handlers;

  /** The call of {@code super(...)} or {@code this(...)}; null in a method. */
  private final @Nullable MethodInsnNode initializing;

  /** The instructions of a constructor up to that call. */
  private final Set<AbstractInsnNode> prologue = new HashSet<>();

  private final Locals initial;

  /** The variables that are added at the very start. */
  private final Map<Integer, Type> added = new TreeMap<>();

  /** Where the arguments keep their values on entry. */
  private final List<Integer> arguments = new ArrayList<>();

  private final InsnList start = new InsnList();
  private final Handlers.Range range = new Handlers.Range();
  private int nextSlot;
  private int flag = NO_FLAG;
  private int ticket;

  /** Where the receiver is kept: 0, unless some frame has let go of that variable. */
  private int self;

  private @Nullable TryCatchBlockNode entry;

  Body(ClassNode type, MethodNode method, Locals initial, Handlers handlers) {
    this.type = type;
    this.method = method;
    this.initial = initial;
    this.handlers = handlers;
    nextSlot = method.maxLocals;
    initializing =
        method.name.equals(Constructors.NAME) ? Constructors.initializingCall(method) : null;
    for (AbstractInsnNode at = initializing; at != null; at = at.getPrevious()) {
      prologue.add(at);
    }
  }

  /** The first variable that the body does not need from its entry to its exit. */
  int firstFreeSlot() {
    return ticket + 1;
  }

  /** Whether an instruction of the user's comes after the entry. */
  boolean surrounds(AbstractInsnNode instruction) {
    return !prologue.contains(instruction);
  }

  /** The entry of the exception table that ends the call. */
  TryCatchBlockNode entry() {
    return Objects.requireNonNull(entry);
  }

  /** The user's variables at an instruction, and the body's. */
  Locals addTo(Locals users, AbstractInsnNode at) {
    return surrounds(at) ? inside(users) : users.with(added);
  }

  private Locals inside(Locals users) {
    Locals all = users.with(added).with(ticket, Site.TICKET);
    return self > 0 ? all.with(self, Site.OBJECT) : all;
  }

  void link(boolean beforeSuper, boolean isDelegate) {
    AbstractInsnNode[] users = method.instructions.toArray();
    takeFirstLine(users);
    keepArguments(users);
    if (isDelegate) {
      start.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Site.LINKS, "isDelegated", "()Z"));
      flag = store(Type.BOOLEAN_TYPE);
    }
    Locals parameters = parameters(users);
    self =
        isStatic()
            ? Site.NO_RECEIVER
            : parameters.slots().get(0).equals(Opcodes.TOP) ? nextSlot++ : 0;
    ticket = nextSlot;
    Locals inside = inside(parameters);
    Site site = site(initializing == null ? "body" : "constructor", self, ticket);
    LabelNode handler = handlers.of(site, inside, List.of());
    entry = range.caughtBy(handler);
    if (initializing == null) {
      start.add(enter(site, inside));
    } else {
      linkPrologue(initializing, beforeSuper, site, inside);
    }
    for (AbstractInsnNode instruction : users) {
      if (instruction instanceof FrameNode frame) {
        frame.local = addTo(Locals.of(frame), frame).listed();
      } else if (instruction.getOpcode() >= Opcodes.IRETURN
          && instruction.getOpcode() <= Opcodes.RETURN) {
        method.instructions.insertBefore(instruction, exit(site, handler, inside));
      }
    }
    method.instructions.insert(start);
    method.instructions.add(range.end());
  }

  private void linkPrologue(MethodInsnNode call, boolean beforeSuper, Site site, Locals inside) {
    InsnList after = new InsnList();
    if (beforeSuper) {
      start.add(step("precondition", Site.NO_RECEIVER, false, initial.with(added)));
      if (flag != NO_FLAG) {
        after.add(
            step(
                "precondition",
                Site.NO_RECEIVER,
                true,
                inside.sharedWith(initial.with(added).with(0, Type.getObjectType(type.name)))));
      }
    }
    after.add(enter(site, inside));
    method.instructions.insert(call, after);
  }

  /** The entry is on the method's first line, where a debugger also expects the parameters. */
  private void takeFirstLine(AbstractInsnNode[] users) {
    LabelNode first = new LabelNode();
    start.add(first);
    Stream.of(users)
        .filter(LineNumberNode.class::isInstance)
        .findFirst()
        .ifPresent(line -> start.add(new LineNumberNode(((LineNumberNode) line).line, first)));
    for (LocalVariableNode variable :
        Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (variable.start == users[0] && variable.index < initial.slots().size()) {
        variable.start = first;
      }
    }
  }

  /** Copies the parameters that the method assigns. */
  private void keepArguments(AbstractInsnNode[] users) {
    Set<Integer> assigned = new HashSet<>();
    for (AbstractInsnNode instruction : users) {
      if (instruction instanceof IincInsnNode increment) {
        assigned.add(increment.var);
      } else if (instruction instanceof VarInsnNode variable
          && variable.getOpcode() >= Opcodes.ISTORE) {
        assigned.add(variable.var);
      }
    }
    int slot = isStatic() ? 0 : 1;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      if (assigned.contains(slot)
          || !parameters(users).slots().get(slot).equals(initial.slots().get(slot))) {
        start.add(new VarInsnNode(parameter.getOpcode(Opcodes.ILOAD), slot));
        arguments.add(store(Site.erase(parameter)));
      } else {
        arguments.add(slot);
      }
      slot += parameter.getSize();
    }
  }

  /**
   * The receiver, and the parameters that keep their types throughout the body, as with javac all
   * do.
   */
  private Locals parameters(AbstractInsnNode[] users) {
    Locals kept = isStatic() ? initial : initial.with(0, Type.getObjectType(type.name));
    for (AbstractInsnNode instruction : users) {
      if (instruction instanceof FrameNode frame && surrounds(frame)) {
        kept = kept.sharedWith(Locals.of(frame));
      }
    }
    return kept;
  }

  private int store(Type variable) {
    int slot = nextSlot;
    start.add(new VarInsnNode(variable.getOpcode(Opcodes.ISTORE), slot));
    added.put(slot, variable);
    nextSlot += variable.getSize();
    return slot;
  }

  private InsnList enter(Site site, Locals inside) {
    InsnList code = new InsnList();
    if (self > 0) {
      code.add(new VarInsnNode(Opcodes.ALOAD, 0));
      code.add(new VarInsnNode(Opcodes.ASTORE, self));
    }
    code.add(site.open());
    code.add(new VarInsnNode(Opcodes.ASTORE, ticket));
    code.add(range.start());
    code.add(site.enter());
    if (initializing == null && (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0) {
      Handlers.Range entering = new Handlers.Range(range.start(), new LabelNode());
      code.add(entering.end());
      handlers.inner.add(
          entering.caughtBy(handlers.add(inside, SERVED, returnServed()).start(), SERVED));
    }
    return code;
  }

  private InsnList returnServed() {
    MethodNode code = new MethodNode();
    GeneratorAdapter out = new GeneratorAdapter(code, method.access, method.name, method.desc);
    Type result = Type.getReturnType(method.desc);
    if (result.getSize() > 0) {
      out.getField(Type.getObjectType(SERVED), "result", Site.OBJECT);
      out.unbox(result);
    }
    out.returnValue();
    return code.instructions;
  }

  /** Its own entry in the table keeps a violation from the user's handlers. */
  private InsnList exit(Site site, LabelNode handler, Locals inside) {
    Handlers.Range exiting = new Handlers.Range();
    InsnList code = site.exit();
    code.insert(exiting.start());
    code.add(exiting.end());
    handlers.inner.add(exiting.caughtBy(handler));
    if (initializing != null) {
      code.add(step("constructed", self, false, inside));
    }
    return code;
  }

  /** A site with nothing between its entry and its exit. */
  private InsnList step(String kind, int receiver, boolean whenDelegated, Locals locals) {
    Site site = site(kind, receiver, firstFreeSlot());
    Handlers.Range checking = new Handlers.Range();
    InsnList code = site.open();
    if (flag != NO_FLAG) {
      code.add(new VarInsnNode(Opcodes.ILOAD, flag));
      code.add(new InsnNode(whenDelegated ? Opcodes.ICONST_1 : Opcodes.ICONST_0));
      code.add(
          new MethodInsnNode(
              Opcodes.INVOKESTATIC,
              Site.LINKS,
              "onlyIf",
              Type.getMethodDescriptor(
                  Site.TICKET, Site.TICKET, Type.BOOLEAN_TYPE, Type.BOOLEAN_TYPE)));
    }
    code.add(new VarInsnNode(Opcodes.ASTORE, site.ticket()));
    code.add(checking.start());
    code.add(site.enter());
    code.add(site.exit());
    code.add(checking.end());
    handlers.inner.add(
        checking.caughtBy(handlers.of(site, locals.with(site.ticket(), Site.TICKET), List.of())));
    return code;
  }

  private Site site(String kind, int receiver, int ticketSlot) {
    return new Site(kind, type.name, method.name, method.desc, receiver, arguments, ticketSlot);
  }

  private boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }
}
