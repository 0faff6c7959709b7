package org.typedcontracts.internal.search;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.internal.search.draw.Makers;
import org.typedcontracts.internal.search.program.Shape;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;

/** A method that the client can call, and how often it has. */
final class Operation {
  private static final Set<String> NEVER = Set.of("wait", "notify", "notifyAll", "getClass");

  final Method method;
  int calls;

  /** A parameter's type for which no value could be made. */
  @Nullable Shape lacks;

  private final List<Method> signatures;
  private final boolean isStated;

  Operation(Class<?> client, Class<?> origin, Method method) {
    this.method = method;
    Views views =
        Views.of(
            OutsideScope.of(client).withThoseOf(origin, client, method.getName()), client, method);
    signatures = views.signaturesIn(client);
    isStated = views.states(client);
    method.trySetAccessible();
  }

  /** Each method once, as its most specific declaration, and in a fixed order. */
  static List<Method> methodsOf(Class<?> client) {
    Set<Class<?>> owners = new LinkedHashSet<>(List.of(Object.class));
    owners.addAll(Types.downTo(client));
    Set<Method> methods = new HashSet<>();
    for (Class<?> owner : owners) {
      for (Method method : Types.methods(owner)) {
        if (Types.isVirtual(method)
            && isOpen(method, client)
            && !(owner == Object.class && NEVER.contains(method.getName()))) {
          Overrides.of(client, method).all().forEach(methods::remove);
          methods.removeIf(
              other ->
                  other.getName().equals(method.getName())
                      && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
          methods.add(method);
        }
      }
    }
    return methods.stream()
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .toList();
  }

  private static boolean isOpen(Method method, Class<?> client) {
    Class<?> owner = method.getDeclaringClass();
    return !method.getName().contains("$")
        && (Modifier.isPublic(method.getModifiers())
            || (Types.takesPart(owner)
                && !Modifier.isProtected(method.getModifiers())
                && owner.getPackageName().equals(client.getPackageName())));
  }

  /** Whether the client has been told of an exception, or has been told nothing of this method. */
  boolean admits(Exception thrown) {
    return !isStated
        || signatures.stream()
            .flatMap(
                each ->
                    Stream.<Class<?>>concat(
                        Stream.of(each.getExceptionTypes()),
                        Stream.of(each.getDeclaredAnnotationsByType(EnsuresOnThrow.class))
                            .map(EnsuresOnThrow::on)))
            .anyMatch(type -> type.isInstance(thrown));
  }

  boolean takesNull(int parameter) {
    return signatures.stream().anyMatch(each -> Makers.isNullable(each.getParameters()[parameter]));
  }
}
