package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * The exception handlers that linking adds to one method. They stand before the method's first line
 * and are jumped over, so that a coverage tool counts them against none of the user's lines.
 */
final class Handlers {
  /** Code from {@code start} up to {@code end}. */
  record Range(LabelNode start, LabelNode end) {
    Range() {
      this(new LabelNode(), new LabelNode());
    }

    TryCatchBlockNode caughtBy(LabelNode handler, @Nullable String type) {
      return new TryCatchBlockNode(start, end, handler, type);
    }

    TryCatchBlockNode caughtBy(LabelNode handler) {
      return caughtBy(handler, Site.THROWABLE.getInternalName());
    }
  }

  private record Shared(Site site, Locals locals, List<TryCatchBlockNode> around) {}

  private final InsnList code = new InsnList();
  private final Map<Shared, LabelNode> shared = new HashMap<>();

  /**
   * Entries of the exception table that take precedence over the user's, and that yield to them.
   */
  final List<TryCatchBlockNode> inner = new ArrayList<>();

  final List<TryCatchBlockNode> outer = new ArrayList<>();

  /**
   * The handler that ends a site's call.
   *
   * @param around the entries whose handlers must see the throwable next
   */
  LabelNode of(Site site, Locals locals, List<TryCatchBlockNode> around) {
    return shared.computeIfAbsent(
        new Shared(site, locals, around),
        key -> {
          Range range = add(locals, Site.THROWABLE.getInternalName(), site.threw());
          around.forEach(entry -> outer.add(range.caughtBy(entry.handler, entry.type)));
          return range.start();
        });
  }

  /** Adds a handler for a type. */
  Range add(Locals locals, String caught, InsnList handler) {
    Range range = new Range();
    code.add(range.start());
    code.add(locals.frame(caught));
    code.add(handler);
    code.add(range.end());
    return range;
  }

  /** Puts the handlers into a method that begins with these variables. */
  void installIn(MethodNode method, Locals initial) {
    LabelNode start = new LabelNode();
    code.insert(new JumpInsnNode(Opcodes.GOTO, start));
    code.add(start);
    code.add(initial.frame());
    // The user's code may begin with a frame of its own.
    code.add(new InsnNode(Opcodes.NOP));
    method.instructions.insert(code);
    method.tryCatchBlocks.addAll(0, inner);
    method.tryCatchBlocks.addAll(outer);
  }
}
