package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the methods that are too long for HotSpot to compile. */
final class HugeMethods extends ClassReader {
  private static final int LIMIT = 8000;

  private final ClassNode type = new ClassNode();
  private final Set<String> found = new HashSet<>();

  private HugeMethods(byte[] bytes) {
    super(bytes);
    accept(type, SKIP_DEBUG | SKIP_FRAMES);
  }

  /** Warns of each method that only linking has made so. */
  static void warn(byte[] unwoven, byte[] linked, Notices notices) {
    if (linked.length > LIMIT) {
      HugeMethods after = new HugeMethods(linked);
      if (!after.found.isEmpty()) {
        after.found.removeAll(new HugeMethods(unwoven).found);
        // A class's initializer runs once, so it is never compiled anyway.
        after.found.stream()
            .map(method -> method.substring(0, method.indexOf('(')))
            .filter(name -> !name.equals("<clinit>"))
            .forEach(name -> notices.add(Notice.NOT_COMPILED, after.type, name));
      }
    }
  }

  @Override
  protected void readBytecodeInstructionOffset(int offset) {
    if (offset >= LIMIT) {
      MethodNode method = type.methods.get(type.methods.size() - 1);
      found.add(method.name + method.desc);
    }
  }
}
