package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.typedcontracts.linker.Steps.Variable;

/**
 * The exception handlers that linking adds to one method. They stand before the method's first line
 * and are jumped over, so that a coverage tool counts them against none of the user's lines.
 */
final class Handlers {
  static final String THROWABLE = Steps.THROWABLE.getInternalName();

  private static final List<String> PLAIN_SUPERCLASSES =
      List.of("java/lang/Object", "java/lang/Record", "java/lang/Enum");

  /** Code from {@code start} up to {@code end}. */
  record Range(LabelNode start, LabelNode end) {
    Range() {
      this(new LabelNode(), new LabelNode());
    }

    /** Puts a new range around some code. */
    static Range around(InsnList code) {
      Range range = new Range();
      code.insert(range.start);
      code.add(range.end);
      return range;
    }

    TryCatchBlockNode caughtBy(LabelNode handler, @Nullable String type) {
      return new TryCatchBlockNode(start, end, handler, type);
    }
  }

  private record Context(Locals locals, List<TryCatchBlockNode> around) {}

  private final InsnList code = new InsnList();
  private final Map<Context, LabelNode> ofCalls = new HashMap<>();

  /** The entries of the exception table that take precedence over the user's. */
  final List<TryCatchBlockNode> inner = new ArrayList<>();

  /** Those that yield to the user's. */
  final List<TryCatchBlockNode> outer = new ArrayList<>();

  /**
   * The handler of all calls that have the same handlers around them.
   *
   * @param around the entries whose handlers must see the throwable next
   */
  LabelNode ofCall(Variable ticket, Locals locals, List<TryCatchBlockNode> around) {
    return ofCalls.computeIfAbsent(
        new Context(locals, around),
        key -> {
          Range range = add(locals.with(ticket), THROWABLE, Steps.threw(ticket));
          around.forEach(entry -> outer.add(range.caughtBy(entry.handler, entry.type)));
          return range.start();
        });
  }

  /** Adds a handler for a type. */
  Range add(Locals locals, String caught, InsnList handler) {
    handler.insert(locals.frame(caught));
    Range range = Range.around(handler);
    code.add(handler);
    return range;
  }

  /**
   * Puts the handlers into a method. In a constructor they must follow {@code super(...)}, because
   * ProGuard and ASM's {@code AdviceAdapter} take all that stands before it to have no object.
   */
  void installIn(MethodNode method, Flow flow) {
    method.tryCatchBlocks.addAll(0, inner);
    method.tryCatchBlocks.addAll(outer);
    if (code.size() == 0) {
      return;
    }
    InsnList all = method.instructions;
    if (!method.name.equals(Flow.CONSTRUCTOR)) {
      all.insert(jumpedOver(flow.initial, all.getFirst()));
    } else if (!ofCalls.isEmpty() && cannotFailBeforeBody(all, flow)) {
      AbstractInsnNode call = flow.initializers.get(0);
      InsnList handlers = jumpedOver(flow.initialized, call.getNext());
      handlers.add(firstLine(flow));
      for (AbstractInsnNode at : all.toArray()) {
        if (at instanceof LineNumberNode && all.indexOf(at) < all.indexOf(call)) {
          all.remove(at);
        }
      }
      all.insert(call, handlers);
    } else {
      // Here they must belong to some line, and the first is covered whenever they can be.
      all.add(firstLine(flow));
      all.add(code);
    }
  }

  /** A label on the method's first line. */
  static InsnList firstLine(Flow flow) {
    LabelNode label = new LabelNode();
    for (AbstractInsnNode node : flow.code) {
      if (node instanceof LineNumberNode first) {
        return Steps.code(label, new LineNumberNode(first.line, label));
      }
    }
    return Steps.code(label);
  }

  /** No stack trace can show such a prologue, so it can do without a line. */
  private static boolean cannotFailBeforeBody(InsnList all, Flow flow) {
    int depth = 0;
    for (AbstractInsnNode at : all) {
      if (at instanceof MethodInsnNode call) {
        return flow.initializers.equals(List.of(call))
            && PLAIN_SUPERCLASSES.contains(call.owner)
            && depth == Type.getArgumentCount(call.desc) + 1;
      }
      switch (at.getOpcode()) {
        case -1 -> {}
        case Opcodes.ALOAD, Opcodes.ILOAD, Opcodes.LDC -> depth++;
        case Opcodes.POP -> depth--;
        case Opcodes.PUTFIELD -> depth -= 2;
        default -> {
          return false;
        }
      }
    }
    return false;
  }

  private InsnList jumpedOver(Locals locals, AbstractInsnNode following) {
    LabelNode start = new LabelNode();
    code.insert(new JumpInsnNode(Opcodes.GOTO, start));
    code.add(start);
    if (Flow.frameAt(following) == null) {
      code.add(locals.frame());
    }
    return code;
  }
}
