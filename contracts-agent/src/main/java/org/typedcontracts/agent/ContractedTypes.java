package org.typedcontracts.agent;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which of the types that one loader sees are {@code @Contracted} or below one that is. It reads
 * class files, because loading a class from inside a transformer would leave that class unwoven.
 */
final class ContractedTypes {
  private final Map<String, Boolean> known = new ConcurrentHashMap<>();

  /** Whether a class inherits from such a type or calls one. If not, no pointcut can match. */
  boolean areTouchedBy(ClassFile type, ClassLoader loader) throws IOException {
    return includeAny(type.supertypes(), loader) || includeAny(type.calledTypes(), loader);
  }

  private boolean includeAny(Collection<String> names, ClassLoader loader) throws IOException {
    for (String name : names) {
      if (include(name, loader)) {
        return true;
      }
    }
    return false;
  }

  private boolean include(String name, ClassLoader loader) throws IOException {
    if (name.startsWith("java/") || name.startsWith("[")) {
      return false;
    }
    Boolean answer = known.get(name);
    if (answer == null) {
      answer = read(name, loader);
      known.put(name, answer);
    }
    return answer;
  }

  private boolean read(String name, ClassLoader loader) throws IOException {
    ClassFile type;
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      if (in == null) {
        return false;
      }
      type = new ClassFile(in.readAllBytes());
    }
    return Marks.isContracted(type) || includeAny(type.supertypes(), loader);
  }
}
