package org.typedcontracts.linker;

import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleRequireNode;

/**
 * Lets a module read the core. One that only calls contracted types has no reason to say so in its
 * source, but its linked calls name the core.
 */
public final class ModuleInfo {
  private static final String CORE = "org.typedcontracts";

  private ModuleInfo() {}

  /**
   * A {@code module-info.class} that requires the core; the same array if it does already.
   *
   * @param always false if the module runs without the core, and only tests that are patched into
   *     it may have checks
   */
  public static byte[] requiringTheCore(byte[] bytes, boolean always) {
    ClassNode type = read(bytes);
    ModuleRequireNode core = coreIn(type).orElse(null);
    if (core == null) {
      type.module.visitRequire(
          CORE, Opcodes.ACC_SYNTHETIC | (always ? 0 : Opcodes.ACC_STATIC_PHASE), null);
    } else if (always && (core.access & Opcodes.ACC_STATIC_PHASE) != 0) {
      core.access = (core.access & ~Opcodes.ACC_STATIC_PHASE) | Opcodes.ACC_SYNTHETIC;
    } else {
      return bytes;
    }
    // The attributes that tools add to a module point into the constant pool.
    ClassWriter writer = new ClassWriter(new ClassReader(bytes), 0);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** Whether a class file is one that {@link #requiringTheCore} has changed. */
  static boolean hasChanged(byte[] bytes) {
    return (new ClassReader(bytes).getAccess() & Opcodes.ACC_MODULE) != 0
        && coreIn(read(bytes))
            .filter(core -> (core.access & Opcodes.ACC_SYNTHETIC) != 0)
            .isPresent();
  }

  private static Optional<ModuleRequireNode> coreIn(ClassNode type) {
    return type.module.requires.stream().filter(each -> each.module.equals(CORE)).findFirst();
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    return type;
  }
}
