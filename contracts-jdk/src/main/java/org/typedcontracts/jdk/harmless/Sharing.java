package org.typedcontracts.jdk.harmless;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.internal.view.Types;

/** Tells from its code that a class is meant for several threads at once. */
final class Sharing {
  private static final List<String> MEANS =
      List.of(
          "java/util/concurrent/locks/",
          "java/util/concurrent/atomic/",
          "java/util/concurrent/Semaphore");

  private static final ClassCache<Boolean> SYNCHRONIZES =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return (type.getSuperclass() != null && get(type.getSuperclass()))
              || ClassFiles.methods(type, (name, descriptor) -> true).stream()
                  .anyMatch(Sharing::synchronizes);
        }
      };

  private static final ClassCache<Boolean> IS_SHARED =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return SYNCHRONIZES.get(type)
              || Types.instanceFields(type)
                  .map(Field::getType)
                  .anyMatch(
                      part ->
                          !Types.isJdks(part)
                              && !part.isArray()
                              && !part.isInterface()
                              && SYNCHRONIZES.get(part));
        }
      };

  private Sharing() {}

  /** Whether a class synchronizes, or the class that one of its fields is declared with. */
  static boolean isLikely(Class<?> type) {
    return IS_SHARED.get(type);
  }

  private static boolean synchronizes(MethodNode method) {
    return (method.access & Opcodes.ACC_SYNCHRONIZED) != 0
        || Stream.of(method.instructions.toArray())
            .anyMatch(
                each ->
                    each.getOpcode() == Opcodes.MONITORENTER
                        || (each instanceof MethodInsnNode call
                            && MEANS.stream().anyMatch(call.owner::startsWith)));
  }
}
