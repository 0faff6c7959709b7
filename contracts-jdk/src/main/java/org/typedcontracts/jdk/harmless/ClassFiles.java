package org.typedcontracts.jdk.harmless;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Reads the code of loaded classes from their class files. */
final class ClassFiles {
  private static final int VERSION_OFFSET = 6;
  private static final int CODE_ONLY = ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES;

  private ClassFiles() {}

  /** The methods of a class with a fitting name and descriptor; none if it has no class file. */
  static List<MethodNode> methods(Class<?> type, BiPredicate<String, String> wanted) {
    List<MethodNode> found = new ArrayList<>();
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      if (in == null) {
        return found;
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses the files of a newer JDK by their version alone.
      ByteBuffer.wrap(bytes).putShort(VERSION_OFFSET, (short) Opcodes.V17);
      ClassVisitor collector =
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              if (!wanted.test(name, descriptor)) {
                return null;
              }
              found.add(new MethodNode(access, name, descriptor, signature, thrown));
              return found.get(found.size() - 1);
            }
          };
      new ClassReader(bytes).accept(collector, CODE_ONLY);
      return found;
    } catch (IOException | RuntimeException unreadable) {
      return List.of();
    }
  }
}
