package org.typedcontracts.linker;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Hides from the weaver all that AspectJ has to do with a class, so that it takes it for plain
 * Java. It would otherwise apply a Spring {@code @Aspect} itself, or undo what the user's own
 * aspects did.
 */
public final class Disguise {
  /** How the descriptors of {@code @Aspect}, {@code @Pointcut} and the like begin. */
  public static final String ANNOTATIONS = "Lorg/aspectj/lang/annotation/";

  private Disguise() {}

  /** A copy for the weaver, or the same array if there is nothing to hide. */
  public static byte[] of(byte[] bytes) {
    // Most classes are spared the parsing.
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (!text.contains("org/aspectj/") && !text.contains("org.aspectj.")) {
      return bytes;
    }
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    boolean changed = hide(type.visibleAnnotations, type.attrs);
    for (MethodNode method : type.methods) {
      changed |= hide(method.visibleAnnotations, method.attrs);
    }
    for (FieldNode field : type.fields) {
      changed |= hide(field.visibleAnnotations, field.attrs);
    }
    if (!changed) {
      return bytes;
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** A disguised copy without code, of a class that the weaver must know and must not weave. */
  public static byte[] outline(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(of(bytes)).accept(type, ClassReader.SKIP_CODE);
    type.methods.removeIf(method -> method.name.startsWith("<"));
    for (MethodNode method : type.methods) {
      method.access |= (method.access & Opcodes.ACC_ABSTRACT) == 0 ? Opcodes.ACC_NATIVE : 0;
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static boolean hide(
      @Nullable List<AnnotationNode> annotations, @Nullable List<Attribute> attributes) {
    boolean marked =
        annotations != null && annotations.removeIf(each -> each.desc.startsWith("Lorg/aspectj/"));
    return (attributes != null && attributes.removeIf(each -> each.type.startsWith("org.aspectj.")))
        || marked;
  }
}
