package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.typedcontracts.linker.Steps.Variable;

/** What the verifier knows about a method before it is linked. */
final class Flow {
  static final String CONSTRUCTOR = "<init>";

  /** The user's instructions. */
  final List<AbstractInsnNode> code;

  /** The variables at the start. */
  final Locals initial;

  /** The same with the receiver as it is after {@code super(...)}. */
  final Locals initialized;

  /** The variables at each call that is to get a site. */
  final Map<MethodInsnNode, Locals> calls = new LinkedHashMap<>();

  final Set<MethodInsnNode> callsInLoops = new HashSet<>();

  /** The calls of {@code super(...)} and {@code this(...)}. Groovy picks one at run time. */
  final List<MethodInsnNode> initializers = new ArrayList<>();

  /** The return instructions, each with whether the stack holds only the result. */
  final Map<AbstractInsnNode, Boolean> returns = new LinkedHashMap<>();

  /**
   * The part of a constructor that has no object yet. Some tools go by position, so all that stands
   * before the last initializer counts.
   */
  final Set<AbstractInsnNode> prologue = new HashSet<>();

  /** The receiver and those parameters that keep their types after the prologue. */
  Locals parameters;

  private final MethodNode method;
  private final Map<AbstractInsnNode, Integer> positions = new HashMap<>();

  Flow(ClassNode type, MethodNode method, Set<MethodInsnNode> advised) {
    this.method = method;
    code = List.of(method.instructions.toArray());
    AnalyzerAdapter analyzer =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    Map<Label, Object> labels = new HashMap<>();
    initial = Locals.of(analyzer, labels);
    boolean isConstructor = method.name.equals(CONSTRUCTOR);
    Variable self = new Variable(Type.getObjectType(type.name), 0);
    initialized = isConstructor ? initial.with(self) : initial;
    parameters = initialized;
    Map<AbstractInsnNode, Locals> changes = new HashMap<>();
    for (AbstractInsnNode instruction : code) {
      positions.put(instruction, positions.size());
      if (instruction instanceof LabelNode label) {
        labels.put(label.getLabel(), label);
      } else if (analyzer.locals != null) {
        note(instruction, analyzer, labels, advised);
      }
      boolean wasUninitialized = isConstructor && isUninitialized(analyzer);
      instruction.accept(analyzer);
      // A frame describes what follows it.
      if (instruction instanceof FrameNode ? isUninitialized(analyzer) : wasUninitialized) {
        prologue.add(instruction);
      }
      if (instruction instanceof FrameNode || mayRetypeParameter(instruction)) {
        changes.put(instruction, Locals.of(analyzer, labels));
      }
    }
    initializers.forEach(call -> prologue.addAll(code.subList(0, position(call))));
    // What a prologue stores is still there afterwards, but its receiver gets its type.
    changes.forEach(
        (at, locals) ->
            parameters = parameters.sharedWith(prologue.contains(at) ? locals.with(self) : locals));
  }

  private void note(
      AbstractInsnNode instruction,
      AnalyzerAdapter analyzer,
      Map<Label, Object> labels,
      Set<MethodInsnNode> advised) {
    int depth = analyzer.stack.size();
    if (instruction instanceof MethodInsnNode call) {
      int operands = Type.getArgumentsAndReturnSizes(call.desc) >> 2;
      if (advised.contains(call)) {
        calls.put(call, Locals.of(analyzer, labels));
      } else if (call.name.equals(CONSTRUCTOR)
          && analyzer.stack.get(depth - operands).equals(Opcodes.UNINITIALIZED_THIS)) {
        initializers.add(call);
      }
    } else if (instruction instanceof JumpInsnNode jump && positions.containsKey(jump.label)) {
      calls.keySet().stream()
          .filter(call -> position(call) > position(jump.label))
          .forEach(callsInLoops::add);
    } else if (instruction.getOpcode() >= Opcodes.IRETURN
        && instruction.getOpcode() <= Opcodes.RETURN) {
      returns.put(instruction, depth == Type.getReturnType(method.desc).getSize());
    }
  }

  private static boolean isUninitialized(AnalyzerAdapter analyzer) {
    return analyzer.locals != null && analyzer.locals.contains(Opcodes.UNINITIALIZED_THIS);
  }

  /**
   * An optimizer may reuse a parameter's slot. If the debugging information says that the parameter
   * lives to the end, what is stored there has its type or a subtype.
   */
  private boolean mayRetypeParameter(AbstractInsnNode instruction) {
    return instruction instanceof VarInsnNode store
        && store.getOpcode() >= Opcodes.ISTORE
        && store.var < initial.slots().size()
        && variables().stream()
            .noneMatch(
                variable ->
                    variable.index == store.var
                        && previous(variable.start) == null
                        && next(variable.end) == null);
  }

  List<LocalVariableNode> variables() {
    return Objects.requireNonNullElse(method.localVariables, List.of());
  }

  /** Adds a variable to some of the user's frames. */
  void addToFrames(Variable variable, Predicate<FrameNode> which) {
    for (AbstractInsnNode node : code) {
      if (node instanceof FrameNode frame && which.test(frame)) {
        frame.local = Locals.of(frame).with(variable).listed();
      }
    }
  }

  /** A new label on the method's first line. */
  InsnList firstLine() {
    LabelNode label = new LabelNode();
    for (AbstractInsnNode node : code) {
      if (node instanceof LineNumberNode first) {
        return Steps.code(label, new LineNumberNode(first.line, label));
      }
    }
    return Steps.code(label);
  }

  /** The user's entries of the exception table that cover one of the user's instructions. */
  List<TryCatchBlockNode> around(AbstractInsnNode instruction) {
    int at = position(instruction);
    return method.tryCatchBlocks.stream()
        .filter(entry -> position(entry.start) < at && at < position(entry.end))
        .toList();
  }

  private int position(AbstractInsnNode instruction) {
    return Objects.requireNonNull(positions.get(instruction));
  }

  /** The instruction before a node, skipping labels, line numbers and frames. */
  static @Nullable AbstractInsnNode previous(AbstractInsnNode node) {
    AbstractInsnNode at = node.getPrevious();
    while (at != null && at.getOpcode() < 0) {
      at = at.getPrevious();
    }
    return at;
  }

  /** The same after it. */
  static @Nullable AbstractInsnNode next(AbstractInsnNode node) {
    AbstractInsnNode at = node.getNext();
    while (at != null && at.getOpcode() < 0) {
      at = at.getNext();
    }
    return at;
  }

  /** The frame of the place that a label marks, if it has one. */
  static @Nullable FrameNode frameAt(AbstractInsnNode label) {
    for (AbstractInsnNode at = label; at != null && at.getOpcode() < 0; at = at.getNext()) {
      if (at instanceof FrameNode frame) {
        return frame;
      }
    }
    return null;
  }
}
