package org.typedcontracts.linker;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** The other types that the weaver may look up for a class. */
public final class References {
  private References() {}

  /** The internal name of each type that the class mentions, in its code or its declarations. */
  public static Set<String> allIn(byte[] bytes) {
    Set<String> names = new HashSet<>();
    Remapper recorder =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            names.add(name);
            return name;
          }
        };
    new ClassReader(bytes).accept(new ClassRemapper(new ClassNode(), recorder), 0);
    return names;
  }

  /** The internal names of the class's direct supertypes. */
  public static List<String> supertypesOf(byte[] bytes) {
    ClassReader type = new ClassReader(bytes);
    return Stream.concat(Stream.ofNullable(type.getSuperName()), Stream.of(type.getInterfaces()))
        .toList();
  }
}
