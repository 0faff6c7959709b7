package org.typedcontracts.linker;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds results such as {@code true}, {@code null} and {@code List.of()}. PIT makes no mutant that
 * returns one of them where it stands right before the return instruction, so it must stay there.
 */
final class ConstantResults {
  private static final Set<Integer> ZEROS =
      Set.of(Opcodes.ICONST_0, Opcodes.LCONST_0, Opcodes.FCONST_0, Opcodes.DCONST_0);
  private static final String EMPTY =
      "java/util/(Collections\\.empty\\w+|(List|Set|Map)\\.of|(Optional|stream/Stream)\\.empty)\\(\\).*";
  private static final String BOXING = "java/lang/\\w+\\.valueOf\\([ZBCSIJFD]\\).*";

  private ConstantResults() {}

  /** The instructions that push such a result, which can run twice without harm; or none. */
  static List<AbstractInsnNode> before(AbstractInsnNode returning, Type result) {
    AbstractInsnNode last = Flow.previous(returning);
    if (last == null || result.getSize() == 0) {
      return List.of();
    }
    if (last instanceof MethodInsnNode call && call.getOpcode() == Opcodes.INVOKESTATIC) {
      String callee = JoinPoints.key(call);
      if (callee.matches(BOXING) && isZeroOrOne(call.getPrevious())) {
        return List.of(call.getPrevious(), call);
      }
      return callee.matches(EMPTY) ? List.of(call) : List.of();
    }
    // PIT also follows a constant through a variable.
    boolean constant =
        isZeroOrOne(last)
            || last.getOpcode() == Opcodes.ACONST_NULL
            || (last.getOpcode() == Opcodes.ALOAD && !Steps.isFuture(result))
            || (last instanceof LdcInsnNode text && text.cst.equals(""))
            || (last instanceof FieldInsnNode field && field.owner.equals("java/lang/Boolean"));
    return constant ? List.of(last) : List.of();
  }

  private static boolean isZeroOrOne(AbstractInsnNode instruction) {
    return ZEROS.contains(instruction.getOpcode()) || instruction.getOpcode() == Opcodes.ICONST_1;
  }
}
