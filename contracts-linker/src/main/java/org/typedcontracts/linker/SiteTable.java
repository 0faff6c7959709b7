package org.typedcontracts.linker;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** The text that describes a class's sites, in the form that {@code Sites} defines. */
final class SiteTable {
  /** The site at which nothing happens. */
  static final String IDLE = site('-', "", "", "");

  /** The constant pool's limit for a text, less room for a tool that makes names longer. */
  private static final int MAX_BYTES = 60_000;

  private static final String LOOKUP = "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;";
  private static final Handle CONSTANT =
      bootstrap("constant", "Ljava/lang/Class;", Steps.SITES.getDescriptor());
  private static final Handle INSTRUCTION =
      bootstrap("instruction", "Ljava/lang/invoke/MethodType;", "Ljava/lang/invoke/CallSite;");

  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final List<AbstractInsnNode> loads = new ArrayList<>();
  private int bytes;

  /** Whether the class file is new enough for a dynamic constant. */
  final boolean isConstant;

  SiteTable(ClassNode type) {
    isConstant = (type.version & 0xFFFF) >= Opcodes.V11;
  }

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
    AbstractInsnNode load =
        isConstant
            ? new LdcInsnNode("")
            : new InvokeDynamicInsnNode("sites", "()" + Steps.SITES, INSTRUCTION);
    loads.add(load);
    return load;
  }

  /** Gives the finished text to every instruction that loads the table. */
  void close() {
    String text = String.join("", indexes.keySet());
    for (AbstractInsnNode load : loads) {
      if (load instanceof LdcInsnNode constant) {
        constant.cst = new ConstantDynamic("sites", Steps.SITES.getDescriptor(), CONSTANT, text);
      } else {
        ((InvokeDynamicInsnNode) load).bsmArgs = new Object[] {text};
      }
    }
  }

  private static int size(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  private static Handle bootstrap(String name, String type, String result) {
    String descriptor = LOOKUP + type + "Ljava/lang/String;)" + result;
    return new Handle(
        Opcodes.H_INVOKESTATIC, Steps.SITES.getInternalName(), name, descriptor, false);
  }
}
