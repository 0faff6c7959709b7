package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells which bodies {@code contracts.unsafe=redirect} may have to skip. */
final class Redirects {
  private static final String REQUIRES = "Lorg/typedcontracts/Requires";

  private Redirects() {}

  /**
   * Whether a method has a precondition, its own or inherited, and a supertype has an
   * implementation to run in its place. Names and arities are compared, since generics and bridges
   * change descriptors. In doubt the answer is yes, which only costs a handler.
   */
  static boolean canSkip(ClassNode type, MethodNode method, ClassFiles classes) {
    if (!isOverridable(method)) {
      return false;
    }
    boolean requires = hasPrecondition(method);
    boolean implemented = false;
    List<String> names = new ArrayList<>(supertypesOf(type));
    for (int i = 0; i < names.size(); i++) {
      ClassNode supertype = classes.find(names.get(i)).orElse(null);
      if (supertype == null && !names.get(i).startsWith("java/")) {
        return true;
      } else if (supertype == null) {
        implemented = true;
        continue;
      }
      for (MethodNode other : supertype.methods) {
        if (other.name.equals(method.name)
            && isOverridable(other)
            && Type.getArgumentCount(other.desc) == Type.getArgumentCount(method.desc)) {
          requires |= hasPrecondition(other);
          implemented |= (other.access & Opcodes.ACC_ABSTRACT) == 0;
        }
      }
      supertypesOf(supertype).stream().filter(name -> !names.contains(name)).forEach(names::add);
    }
    return requires && implemented;
  }

  private static List<String> supertypesOf(ClassNode type) {
    return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream()).toList();
  }

  private static boolean isOverridable(MethodNode method) {
    return (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0;
  }

  private static boolean hasPrecondition(MethodNode method) {
    return Stamps.has(method.visibleAnnotations, REQUIRES + ";")
        || Stamps.has(method.visibleAnnotations, REQUIRES + "$List;");
  }
}
