package org.typedcontracts.agent;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The agent's argument: the packages to weave, each with its subpackages. */
final class Packages {
  private final List<String> prefixes;

  private Packages(List<String> prefixes) {
    this.prefixes = prefixes;
  }

  static Packages parse(@Nullable String argument) {
    List<String> prefixes = new ArrayList<>();
    if (argument != null && !argument.isBlank()) {
      for (String item : argument.split(",", -1)) {
        String name = item.strip();
        if (!isPackageName(name)) {
          throw new IllegalArgumentException(
              "\""
                  + name
                  + "\" in the argument \""
                  + argument
                  + "\" is not a package name. Write -javaagent:contracts-agent.jar with no"
                  + " argument, or -javaagent:contracts-agent.jar=com.example,org.example.shop;"
                  + " subpackages are included. Settings are system properties, such as"
                  + " -Dcontracts.policy=eiffel.");
        }
        prefixes.add(name.replace('.', '/').concat("/"));
      }
    }
    return new Packages(List.copyOf(prefixes));
  }

  private static boolean isPackageName(String name) {
    for (String part : name.split("\\.", -1)) {
      if (part.isEmpty()
          || !Character.isJavaIdentifierStart(part.codePointAt(0))
          || !part.codePoints().allMatch(Character::isJavaIdentifierPart)) {
        return false;
      }
    }
    return true;
  }

  boolean isEmpty() {
    return prefixes.isEmpty();
  }

  /** Whether the class with this internal name is in one of the packages. */
  boolean contain(String className) {
    for (String prefix : prefixes) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
