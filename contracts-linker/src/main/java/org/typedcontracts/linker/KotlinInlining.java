package org.typedcontracts.linker;

import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Recognises the code that Kotlin's compiler copies from class files, and cannot once linked. */
final class KotlinInlining {
  /** An inline function has a variable with this prefix before its own name. */
  private static final String MARKER = "$i$f$";

  /** The flag in {@code kotlin.Metadata} of an object or lambda inside an inline function. */
  private static final int IN_INLINE_FUNCTION = 1 << 7;

  private KotlinInlining() {}

  static boolean copies(ClassNode type, MethodNode method) {
    return isInInlineFunction(type)
        || (method.localVariables != null
            && method.localVariables.stream().anyMatch(each -> marks(each.name, method)));
  }

  /** The variants of a function add a suffix to its name, such as {@code $default}. */
  private static boolean marks(String variable, MethodNode method) {
    return variable.startsWith(MARKER) && (MARKER + method.name + "$").startsWith(variable + "$");
  }

  static boolean isInInlineFunction(ClassNode type) {
    return type.visibleAnnotations != null
        && type.visibleAnnotations.stream()
            .filter(each -> each.desc.equals("Lkotlin/Metadata;") && each.values != null)
            .anyMatch(
                each ->
                    each.values.contains("xi")
                        && each.values.get(each.values.indexOf("xi") + 1) instanceof Integer flags
                        && (flags & IN_INLINE_FUNCTION) != 0);
  }
}
