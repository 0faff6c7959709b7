package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.FrameNode;
import org.typedcontracts.linker.Steps.Variable;

/**
 * The verifier's types of the local variables at one point, a list element for each slot.
 *
 * @param slots where a long or a double is followed by {@code TOP}
 */
record Locals(List<Object> slots) {
  /** As a frame lists them. */
  static Locals of(FrameNode frame) {
    List<Object> slots = new ArrayList<>();
    for (Object type : frame.local) {
      slots.add(type);
      if (isWide(type)) {
        slots.add(Opcodes.TOP);
      }
    }
    return new Locals(slots);
  }

  /**
   * As an analyzer has them. An object that is not yet initialized goes by the label of its new.
   */
  static Locals of(AnalyzerAdapter analyzer, Map<Label, Object> labels) {
    return new Locals(
        analyzer.locals.stream()
            .map(
                type ->
                    type instanceof Label label ? labels.getOrDefault(label, Opcodes.TOP) : type)
            .toList());
  }

  /** How a frame names a type. */
  static Object entryFor(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Opcodes.LONG;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.OBJECT, Type.ARRAY -> type.getInternalName();
      default -> Opcodes.INTEGER;
    };
  }

  Object get(int slot) {
    return slot < slots.size() ? slots.get(slot) : Opcodes.TOP;
  }

  /** These, with one more variable. */
  Locals with(Variable variable) {
    return generate(
        Math.max(slots.size(), variable.slot() + variable.type().getSize()),
        slot -> slot == variable.slot() ? entryFor(variable.type()) : get(slot));
  }

  /** These, without the variables that {@code other} has with another type or not at all. */
  Locals sharedWith(Locals other) {
    return generate(
        slots.size(), slot -> get(slot).equals(other.get(slot)) ? get(slot) : Opcodes.TOP);
  }

  /** These and the others. Where the two disagree, the actual type suits both. */
  Locals plus(Locals other, Locals actual) {
    return generate(
        Math.max(slots.size(), other.slots.size()),
        slot -> {
          Object own = get(slot);
          Object theirs = other.get(slot);
          if (own.equals(theirs) || theirs.equals(Opcodes.TOP)) {
            return own;
          }
          return own.equals(Opcodes.TOP) ? theirs : actual.get(slot);
        });
  }

  private static Locals generate(int size, IntFunction<Object> types) {
    return new Locals(IntStream.range(0, size).mapToObj(types).toList());
  }

  /** As a frame lists them. */
  List<Object> listed() {
    List<Object> listed = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot += isWide(slots.get(slot)) ? 2 : 1) {
      listed.add(slots.get(slot));
    }
    return listed;
  }

  FrameNode frame(Object... stack) {
    List<Object> listed = listed();
    return new FrameNode(Opcodes.F_NEW, listed.size(), listed.toArray(), stack.length, stack);
  }

  private static boolean isWide(Object type) {
    return type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE);
  }
}
