package org.typedcontracts.linker;

import java.util.EnumMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.objectweb.asm.tree.ClassNode;

/** Collects notices, so that those of one kind can be given together. */
final class Notices {
  private final Map<Notice, SortedSet<String>> names = new EnumMap<>(Notice.class);

  /** The method's name is empty if the notice concerns the whole class. */
  void add(Notice notice, ClassNode type, String method) {
    String name = type.name.replace('/', '.') + (method.isEmpty() ? "" : "." + method);
    names.computeIfAbsent(notice, key -> new TreeSet<>()).add(name);
  }

  /** Gives and forgets them. A warning names every method, and other notices count them. */
  void report(Consumer<String> info, Consumer<String> warning) {
    names.forEach(
        (notice, all) -> {
          if (notice.isWarning) {
            all.forEach(name -> warning.accept(name + " " + notice.text));
          } else {
            String more = all.size() > 1 ? " (and " + (all.size() - 1) + " more) " : " ";
            info.accept(all.first() + more + notice.text);
          }
        });
    names.clear();
  }
}
