package org.typedcontracts.internal.audit.page;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shortens the names of types for the page, unless two would then look the same. */
final class Labels {
  private static final Pattern NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");
  private static final Pattern NESTED = Pattern.compile("[^$]+(?:\\$[^$\\d][^$]*)+");
  private static final Pattern GENERATED = Pattern.compile(".*\\$(ByteBuddy|HibernateProxy)");

  private final Set<String> ambiguous = new HashSet<>();

  Labels(Set<String> types) {
    Set<String> seen = new HashSet<>();
    for (String type : types) {
      if (!seen.add(simple(type))) {
        ambiguous.add(simple(type));
      }
    }
  }

  /** A type's name, a description such as a lambda's, or a member with its parameter types. */
  String of(String names) {
    return NAME.matcher(names)
        .replaceAll(
            name -> {
              String simple = simple(name.group());
              return Matcher.quoteReplacement(ambiguous.contains(simple) ? name.group() : simple);
            });
  }

  /** As in {@code Account.withdraw(long)} or {@code new Account(long)}. */
  String of(String type, String member) {
    if (member.startsWith("new(")) {
      return "new " + of(type) + of(member.substring("new".length()));
    }
    return of(type) + (member.isEmpty() ? "" : "." + of(member));
  }

  private static String simple(String name) {
    String local = name.substring(name.lastIndexOf('.') + 1);
    return NESTED.matcher(local).matches() && !GENERATED.matcher(local).matches()
        ? local.substring(local.lastIndexOf('$') + 1)
        : local;
  }
}
