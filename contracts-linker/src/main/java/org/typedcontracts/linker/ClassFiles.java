package org.typedcontracts.linker;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads the declarations of other classes, without loading them. */
final class ClassFiles {
  /** The agent keeps a linker for each loader, and must not keep the loader alive. */
  private final WeakReference<ClassLoader> loader;

  private final Map<String, Optional<ClassNode>> known = new HashMap<>();

  ClassFiles(ClassLoader loader) {
    this.loader = new WeakReference<>(loader);
  }

  /** Empty if the class is missing, damaged, or for a newer Java than ASM knows. */
  Optional<ClassNode> find(String name) {
    return known.computeIfAbsent(name, this::read);
  }

  private Optional<ClassNode> read(String name) {
    ClassLoader from = loader.get();
    try (InputStream in = from == null ? null : from.getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassNode type = new ClassNode();
      new ClassReader(in).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      return Optional.of(type);
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
