package org.typedcontracts.linker;

import java.util.Set;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The aspect that marks the calls to types which get their contracts from {@code @ContractsFor}.
 * Only the weaver sees it: the linker puts a site in the place of each mark.
 */
public final class OutsideCalls {
  /** The aspect's internal name. */
  public static final String NAME = JoinPoints.ASPECTS + "OutsideCalls";

  static final String MARK = "mark";

  private OutsideCalls() {}

  /** The class file of the aspect for one or more pointcuts. */
  public static byte[] aspect(Set<String> pointcuts) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        NAME,
        null,
        Steps.OBJECT.getInternalName(),
        null);
    type.visitAnnotation("Lorg/aspectj/lang/annotation/Aspect;", true).visitEnd();
    MethodVisitor constructor =
        type.visitMethod(Opcodes.ACC_PUBLIC, Flow.CONSTRUCTOR, "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Steps.OBJECT.getInternalName(), Flow.CONSTRUCTOR, "()V", false);
    end(constructor);
    MethodVisitor advice = type.visitMethod(Opcodes.ACC_PUBLIC, MARK, "()V", null, null);
    AnnotationVisitor before = advice.visitAnnotation("Lorg/aspectj/lang/annotation/Before;", true);
    String others = JoinPoints.ASPECTS.replace('/', '.') + "Pointcuts.";
    before.visit(
        "value",
        "("
            + String.join(" || ", pointcuts)
            + ") && !"
            + others
            + "virtualCall() && !"
            + others
            + "generated()");
    before.visitEnd();
    end(advice);
    return type.toByteArray();
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }
}
