package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The other types that decide where a class gets its checks. */
public final class References {
  private final ClassFiles classes;
  private final Set<String> seen = new HashSet<>();
  private final SortedSet<String> missing = new TreeSet<>();

  /** Looks the types up through a loader. */
  public References(ClassLoader classPath) {
    classes = new ClassFiles(classPath);
  }

  /**
   * Looks up a class's supertypes, the types in its methods' signatures, and those of its calls.
   */
  public void follow(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    followSupertypes(type);
    for (MethodNode method : type.methods) {
      followSignature(method.desc);
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && JoinPoints.isVirtual(call)) {
          follow(Type.getObjectType(call.owner));
          followSignature(call.desc);
        }
      }
    }
  }

  /** The names of those that were not found. The weaver skips a call or a body that has one. */
  public SortedSet<String> missing() {
    return missing;
  }

  private void followSignature(String descriptor) {
    List.of(Type.getArgumentTypes(descriptor)).forEach(this::follow);
    follow(Type.getReturnType(descriptor));
  }

  private void followSupertypes(ClassNode type) {
    Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
        .forEach(name -> follow(Type.getObjectType(name)));
  }

  private void follow(Type type) {
    if (type.getSort() == Type.ARRAY) {
      follow(type.getElementType());
    } else if (type.getSort() == Type.OBJECT && seen.add(type.getInternalName())) {
      classes
          .find(type.getInternalName())
          .ifPresentOrElse(this::followSupertypes, () -> missing.add(type.getClassName()));
    }
  }
}
