package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.FrameNode;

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

  /** These, with a variable of a type in a slot. */
  Locals with(int slot, Type type) {
    Object entry =
        switch (type.getSort()) {
          case Type.LONG -> Opcodes.LONG;
          case Type.DOUBLE -> Opcodes.DOUBLE;
          case Type.FLOAT -> Opcodes.FLOAT;
          case Type.OBJECT, Type.ARRAY -> type.getInternalName();
          default -> Opcodes.INTEGER;
        };
    return with(slot, entry, type.getSize());
  }

  /** These, with further variables. */
  Locals with(Map<Integer, Type> variables) {
    Locals all = this;
    for (Map.Entry<Integer, Type> variable : variables.entrySet()) {
      all = all.with(variable.getKey(), variable.getValue());
    }
    return all;
  }

  /** These, without the variables that {@code other} has with another type or not at all. */
  Locals sharedWith(Locals other) {
    return new Locals(
        IntStream.range(0, slots.size())
            .mapToObj(
                slot ->
                    slot < other.slots.size() && slots.get(slot).equals(other.slots.get(slot))
                        ? slots.get(slot)
                        : Opcodes.TOP)
            .toList());
  }

  private Locals with(int slot, Object entry, int size) {
    List<Object> all = new ArrayList<>(slots);
    all.addAll(Collections.nCopies(Math.max(0, slot + size - all.size()), Opcodes.TOP));
    all.set(slot, entry);
    return new Locals(all);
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
