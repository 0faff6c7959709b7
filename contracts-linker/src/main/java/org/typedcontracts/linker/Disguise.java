package org.typedcontracts.linker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the copy of a class that the weaver sees. It hides all that AspectJ has to do with the
 * class, since the weaver would otherwise apply a Spring {@code @Aspect} itself, or undo what the
 * user's own aspects did. It also hides the code: the weaver only has to say which bodies and which
 * callees it advises, and it is slow or fails on long methods and on linked ones.
 */
public final class Disguise {
  /** How the descriptors of {@code @Aspect}, {@code @Pointcut} and the like begin. */
  public static final String ANNOTATIONS = "Lorg/aspectj/lang/annotation/";

  private Disguise() {}

  /**
   * A copy with empty bodies, and a small method for each distinct call. A class that is too old to
   * be linked keeps its code, and is the same array if it has nothing else to hide.
   */
  public static byte[] of(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    boolean changed = hideAspectJ(type);
    if (!ClassLinker.canLink(type)) {
      return changed ? write(type) : bytes;
    }
    Map<String, MethodInsnNode> calls = new LinkedHashMap<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && JoinPoints.isVirtual(call)) {
          calls.putIfAbsent(JoinPoints.key(call), call);
        }
      }
      if (method.instructions.size() > 0) {
        empty(method, type);
      }
    }
    calls.values().forEach(call -> addCaller(type, call));
    return write(type);
  }

  private static void empty(MethodNode method, ClassNode type) {
    method.instructions = new InsnList();
    method.tryCatchBlocks.clear();
    method.localVariables = null;
    method.visibleLocalVariableAnnotations = null;
    method.invisibleLocalVariableAnnotations = null;
    if (method.name.equals(Flow.CONSTRUCTOR)) {
      method.visitVarInsn(Opcodes.ALOAD, 0);
      method.visitMethodInsn(Opcodes.INVOKESPECIAL, type.superName, method.name, "()V", false);
    }
    Type result = Type.getReturnType(method.desc);
    pushZero(result, method);
    method.visitInsn(result.getOpcode(Opcodes.IRETURN));
  }

  private static void addCaller(ClassNode type, MethodInsnNode call) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC;
    MethodVisitor caller =
        type.visitMethod(access, "call$" + type.methods.size(), "()V", null, null);
    caller.visitInsn(Opcodes.ACONST_NULL);
    List.of(Type.getArgumentTypes(call.desc)).forEach(argument -> pushZero(argument, caller));
    caller.visitMethodInsn(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
    caller.visitInsn(Opcodes.RETURN);
  }

  private static void pushZero(Type type, MethodVisitor method) {
    method.visitInsn(
        switch (type.getSort()) {
          case Type.VOID -> Opcodes.NOP;
          case Type.LONG -> Opcodes.LCONST_0;
          case Type.FLOAT -> Opcodes.FCONST_0;
          case Type.DOUBLE -> Opcodes.DCONST_0;
          case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
          default -> Opcodes.ICONST_0;
        });
  }

  private static byte[] write(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static boolean hideAspectJ(ClassNode type) {
    boolean changed = hide(type.visibleAnnotations, type.attrs);
    for (MethodNode method : type.methods) {
      changed |= hide(method.visibleAnnotations, method.attrs);
    }
    for (FieldNode field : type.fields) {
      changed |= hide(field.visibleAnnotations, field.attrs);
    }
    return changed;
  }

  private static boolean hide(
      @Nullable List<AnnotationNode> annotations, @Nullable List<Attribute> attributes) {
    boolean marked =
        annotations != null && annotations.removeIf(each -> each.desc.startsWith("Lorg/aspectj/"));
    return (attributes != null && attributes.removeIf(each -> each.type.startsWith("org.aspectj.")))
        || marked;
  }
}
