package org.typedcontracts.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The annotations that the linker adds to a class and takes from it. */
final class Stamps {
  static final String WOVEN = "Lorg/typedcontracts/runtime/v1/Woven;";

  private static final String UNWOVEN = "L" + Steps.FORMAT + "Unwoven;";
  private static final String CLAUSES = "L" + Steps.FORMAT + "CompiledClauses;";
  private static final String EXACT = "L" + JoinPoints.ASPECTS + "ExactRedirects$Exact;";

  private Stamps() {}

  static boolean has(@Nullable List<AnnotationNode> annotations, String descriptor) {
    return annotations != null && annotations.stream().anyMatch(it -> it.desc.equals(descriptor));
  }

  /** The own annotations of a class or method, and the stamp if the weaver's copy has it. */
  static @Nullable List<AnnotationNode> copy(
      @Nullable List<AnnotationNode> own, @Nullable List<AnnotationNode> advised) {
    return has(advised, WOVEN) && !has(own, WOVEN) ? plus(own, new AnnotationNode(WOVEN)) : own;
  }

  /** Says that a body does not check itself, whatever the stamp on its class says. */
  static void markUnwoven(MethodNode method) {
    method.visibleAnnotations = plus(method.visibleAnnotations, new AnnotationNode(UNWOVEN));
    method.visibleAnnotations.removeIf(stamp -> stamp.desc.equals(WOVEN));
  }

  /** Names the class of a type's compiled clauses, and tells whether that was a change. */
  static boolean referToClauses(ClassNode type, ClassFiles classes) {
    String name = type.name + "$$Contracts";
    if (has(type.invisibleAnnotations, CLAUSES) || classes.find(name).isEmpty()) {
      return false;
    }
    AnnotationNode reference = new AnnotationNode(CLAUSES);
    reference.visit("value", Type.getObjectType(name));
    type.invisibleAnnotations = plus(type.invisibleAnnotations, reference);
    return true;
  }

  /** The stamp on a class speaks for all its methods, so only exceptions need their own. */
  static void dropNeedless(ClassNode type) {
    if (KotlinInlining.isInInlineFunction(type)) {
      // Its copies in other modules would have the stamp too, and so would not be woven.
      type.visibleAnnotations.removeIf(stamp -> stamp.desc.equals(WOVEN));
    }
    String needless = has(type.visibleAnnotations, WOVEN) ? WOVEN : UNWOVEN;
    for (MethodNode method : type.methods) {
      if (method.visibleAnnotations != null) {
        method.visibleAnnotations.removeIf(stamp -> stamp.desc.equals(needless));
      }
      if (method.invisibleAnnotations != null) {
        method.invisibleAnnotations.removeIf(stamp -> stamp.desc.equals(EXACT));
      }
    }
  }

  private static List<AnnotationNode> plus(@Nullable List<AnnotationNode> own, AnnotationNode one) {
    List<AnnotationNode> all = new ArrayList<>(Objects.requireNonNullElse(own, List.of()));
    all.add(one);
    return all;
  }
}
