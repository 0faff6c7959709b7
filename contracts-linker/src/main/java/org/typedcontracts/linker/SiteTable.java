package org.typedcontracts.linker;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The text that describes a class's sites, in the form that {@code Sites} defines. */
final class SiteTable {
  /** The site at which nothing happens. */
  static final String IDLE = site('-', "", "", "");

  /** The constant pool's limit for a text, less room for a tool that makes names longer. */
  private static final int MAX_BYTES = 60_000;

  private static final Handle BOOTSTRAP =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          Steps.SITES.getInternalName(),
          "instruction",
          methodType(CallSite.class, Lookup.class, String.class, MethodType.class, String.class)
              .toMethodDescriptorString(),
          false);

  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final List<InvokeDynamicInsnNode> loads = new ArrayList<>();
  private int bytes;

  static String site(char kind, String owner, String name, String descriptor) {
    return "." + kind + "." + owner + "." + name + "." + descriptor;
  }

  /** Whether the sites of these calls fit, together with all that a method's body can need. */
  boolean hasRoomFor(Collection<String> callees, String method) {
    // A constructor can have two kinds of site for each callee, and four of its own.
    int kinds = method.startsWith("<") ? 2 : 1;
    int calls = callees.stream().mapToInt(callee -> size(callee) + 4).sum();
    return bytes + kinds * calls + 4 * (size(method) + 5) <= MAX_BYTES;
  }

  /** Pushes the index of a site, which is added unless the table has it. */
  AbstractInsnNode index(String site) {
    if (indexes.putIfAbsent(site, indexes.size()) == null) {
      bytes += size(site);
    }
    int index = indexes.getOrDefault(site, 0);
    return index <= 5
        ? new InsnNode(Opcodes.ICONST_0 + index)
        : new IntInsnNode(index <= Byte.MAX_VALUE ? Opcodes.BIPUSH : Opcodes.SIPUSH, index);
  }

  /** Pushes the table. The instruction is not complete until {@link #close}. */
  AbstractInsnNode load() {
    InvokeDynamicInsnNode load = new InvokeDynamicInsnNode("sites", "()" + Steps.SITES, BOOTSTRAP);
    loads.add(load);
    return load;
  }

  /** Gives the finished text to every instruction that loads the table. */
  void close() {
    Object[] text = {String.join("", indexes.keySet())};
    loads.forEach(load -> load.bsmArgs = text);
  }

  private static int size(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
