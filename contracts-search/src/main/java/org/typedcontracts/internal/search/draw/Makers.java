package org.typedcontracts.internal.search.draw;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.typedcontracts.SkipInvariants;
import org.typedcontracts.internal.search.program.Form;
import org.typedcontracts.internal.search.program.Shape;
import org.typedcontracts.internal.view.Types;

/** The constructors and static factories of users' classes. */
public final class Makers {
  private static final ClassValue<List<Executable>> ALL =
      new ClassValue<>() {
        @Override
        protected List<Executable> computeValue(Class<?> type) {
          boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
          boolean concrete = !Modifier.isAbstract(type.getModifiers()) && !inner && !type.isEnum();
          List<Executable> exact =
              usable(
                  Stream.concat(
                      Types.constructors(type).stream()
                          .filter(
                              each ->
                                  concrete
                                      && !each.isSynthetic()
                                      && !each.isAnnotationPresent(SkipInvariants.class)),
                      factories(type, type::isAssignableFrom)));
          return exact.isEmpty()
              ? usable(
                  factories(
                      type, result -> result != Object.class && result.isAssignableFrom(type)))
              : exact;
        }
      };

  private Makers() {}

  private static Stream<Executable> factories(Class<?> type, Predicate<Class<?>> result) {
    return Types.methods(type).stream()
        .filter(each -> Modifier.isStatic(each.getModifiers()) && result.test(each.getReturnType()))
        .map(Executable.class::cast);
  }

  private static List<Executable> usable(Stream<Executable> makers) {
    List<Executable> all =
        makers
            .filter(
                each ->
                    (each.getModifiers() & (Modifier.PRIVATE | Modifier.PROTECTED)) == 0
                        && each.trySetAccessible())
            .sorted(
                Comparator.comparingInt(Executable::getParameterCount)
                    .thenComparing(Executable::toString))
            .toList();
    // Beside public ones, the others are the class's own business.
    List<Executable> open =
        all.stream().filter(each -> Modifier.isPublic(each.getModifiers())).toList();
    return open.isEmpty() ? all : open;
  }

  /** Whether any annotation named {@code Nullable} is on a parameter or on its type. */
  public static boolean isNullable(Parameter parameter) {
    return !parameter.getType().isPrimitive()
        && Stream.concat(
                Stream.of(parameter.getAnnotations()),
                Stream.of(parameter.getAnnotatedType().getAnnotations()))
            .anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
  }

  /** Those with the fewest parameters first. */
  static List<Executable> of(Class<?> type) {
    return ALL.get(type);
  }

  static Form form(Executable maker, Shape type, Class<?> element) {
    Bindings bindings = new Bindings(element, type);
    String callee = "new " + type.source();
    if (maker instanceof Method factory) {
      bindings.unify(factory.getGenericReturnType(), type);
      callee =
          (type.raw().isAssignableFrom(factory.getReturnType()) ? "" : "(" + type.source() + ") ")
              + Shape.name(type.raw())
              + "."
              + Shape.angled(Stream.of(factory.getTypeParameters()).map(bindings::of).toList())
              + factory.getName();
    }
    String opening = callee + "(";
    return new Form(
        parts -> opening + String.join(", ", parts) + ")",
        parts -> type.raw().cast(Form.invoke(maker, null, parts)),
        maker,
        Stream.of(maker.getParameters())
            .map(parameter -> bindings.of(parameter.getParameterizedType()))
            .toList(),
        false);
  }
}
