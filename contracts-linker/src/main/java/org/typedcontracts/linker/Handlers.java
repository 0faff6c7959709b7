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
  void installIn(MethodNode method, Flow flow, Preamble preamble, boolean hasPrecondition) {
    method.tryCatchBlocks.addAll(0, inner);
    method.tryCatchBlocks.addAll(outer);
    if (code.size() == 0) {
      return;
    }
    InsnList all = method.instructions;
    if (!method.name.equals(Flow.CONSTRUCTOR)) {
      all.insert(jumpedOver(flow.initial, all.getFirst()));
    } else if (!ofCalls.isEmpty() && !hasPrecondition && hasPlainPrologue(flow)) {
      AbstractInsnNode call = flow.initializers.get(0);
      Locals locals = flow.initialized;
      for (Variable variable : preamble.variables) {
        locals = locals.with(variable);
      }
      InsnList handlers = jumpedOver(locals, call.getNext());
      handlers.add(flow.firstLine());
      for (AbstractInsnNode at : all.toArray()) {
        if (at instanceof LineNumberNode && all.indexOf(at) < all.indexOf(call)) {
          all.remove(at);
        }
      }
      all.insert(call, handlers);
    } else {
      // Here they must belong to some line, and the first is covered whenever they can be.
      all.add(flow.firstLine());
      all.add(code);
    }
  }

  /** No stack trace can show a prologue like {@code super()} of Object, so it needs no line. */
  private static boolean hasPlainPrologue(Flow flow) {
    int depth = 0;
    for (AbstractInsnNode at : flow.code) {
      if (at instanceof MethodInsnNode call) {
        return flow.initializers.equals(List.of(call))
            && PLAIN_SUPERCLASSES.contains(call.owner)
            && depth == Type.getArgumentCount(call.desc) + 1;
      } else if (at.getOpcode() == Opcodes.ALOAD || at.getOpcode() == Opcodes.ILOAD) {
        depth++;
      } else if (at.getOpcode() == Opcodes.PUTFIELD) {
        depth -= 2;
      } else if (at.getOpcode() >= 0) {
        break;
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
