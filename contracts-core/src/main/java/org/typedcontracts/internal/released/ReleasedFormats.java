package org.typedcontracts.internal.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.OlderFormat;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;
import org.typedcontracts.runtime.v1.CompiledContracts;
import org.typedcontracts.runtime.v3.Clauses;

/** Reads the generated classes of formats 1 and 2, and the traces of format 1's around advice. */
public final class ReleasedFormats implements OlderFormat {
  /** For the service loader. */
  public ReleasedFormats() {}

  @Override
  public boolean reads(int format) {
    return format == 1 || format == 2;
  }

  @Override
  public @Nullable Clauses clauses(
      CompiledContracts contracts,
      String key,
      @Nullable Executable member,
      Supplier<Declaration> owner) {
    if (contracts instanceof org.typedcontracts.runtime.v2.TypeContracts second) {
      var old = second.find(key);
      return old == null ? null : new FormatTwoClauses(old, new BoxedMember(member, owner));
    }
    var old = contracts.clauses(key);
    return old == null ? null : new FormatOneClauses(old, new BoxedMember(member, owner));
  }

  /** The evidence is the weaver's copy of the advice, as in {@code pay_aroundBody1$advice}. */
  @Override
  public boolean checksItself(Method method) {

    return Stream.of(method.getDeclaringClass().getDeclaredMethods())
        .anyMatch(
            copy ->
                copy.getName().startsWith(method.getName() + "_aroundBody")
                    && advises(copy, method));
  }

  /**
   * The copy takes the receiver, the method's parameters, perhaps the join point, and the aspect.
   */
  private static boolean advises(Method copy, Method method) {
    List<Class<?>> parameters = withoutJoinPoint(copy);
    List<Class<?>> own = withoutJoinPoint(method);
    int count = own.size();
    return parameters.size() > count + 1
        && parameters.subList(1, count + 1).equals(own)
        && isBodyAspect(parameters.get(count + 1));
  }

  private static List<Class<?>> withoutJoinPoint(Method method) {
    return Stream.of(method.getParameterTypes())
        .filter(type -> !type.getName().equals("org.aspectj.lang.JoinPoint"))
        .toList();
  }

  private static boolean isBodyAspect(Class<?> type) {
    return Weaving.isStamped(type) && !Types.isContracted(type);
  }
}
