package org.typedcontracts.internal.audit.data;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for types and members that are the same in every JVM, so that runs merge. */
public final class Names {
  /** A generator's mark, and the serial number or hash that follows it. */
  private static final Pattern GENERATED =
      Pattern.compile(
          "(\\$(?:\\w*CGLIB|ByteBuddy|HibernateProxy|MockitoMock|EnhancerByGuice))\\$.*");

  private Names() {}

  /** The binary name, or a description for a class whose name the JVM made up. */
  public static String of(Class<?> type) {
    String name = type.getName();
    if (Proxy.isProxyClass(type)) {
      return "proxy of " + interfaces(type);
    }
    if (type.isHidden()) {
      int lambda = name.indexOf("$$Lambda");
      return lambda < 0
          ? name.substring(0, name.indexOf('/'))
          : interfaces(type) + " lambda in " + name.substring(0, lambda);
    }
    return GENERATED.matcher(name).replaceFirst("$1");
  }

  /** As in {@code withdraw(long)}; a constructor is called {@code new}. */
  public static String of(Executable member) {
    return (member instanceof Method ? member.getName() : "new")
        + Stream.of(member.getParameterTypes())
            .map(Class::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String interfaces(Class<?> type) {
    return Stream.of(type.getInterfaces()).map(Class::getName).collect(Collectors.joining(" & "));
  }
}
