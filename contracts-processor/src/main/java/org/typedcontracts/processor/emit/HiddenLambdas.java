package org.typedcontracts.processor.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.resolve.TypeNames;

/**
 * Makes instances of private functional interfaces. The lambda gets an open interface of the same
 * shape, and a JDK proxy passes the calls on.
 */
final class HiddenLambdas {
  private final Members members;
  private final TypeNames names;
  private final Handles handles;
  private final Map<String, String> known = new HashMap<>();
  private final StringBuilder declarations = new StringBuilder();

  HiddenLambdas(Members members, TypeNames names, Handles handles) {
    this.members = members;
    this.names = names;
    this.handles = handles;
  }

  String declarations() {
    return declarations.toString();
  }

  /** The method that turns a lambda into this type, if the type needs one and can have one. */
  Optional<String> adapter(DeclaredType target) {
    if (names.isNameable(Members.element(target))
        || !names.key(names.expressible(target)).equals(names.key(target))) {
      return Optional.empty();
    }
    return members
        .functionalMethod(Members.element(target))
        .filter(method -> method.getTypeParameters().isEmpty())
        .map(
            method ->
                known.computeIfAbsent(
                    names.key(target),
                    key ->
                        declare(
                            target, (ExecutableType) members.types().asMemberOf(target, method))));
  }

  private String declare(DeclaredType target, ExecutableType method) {
    // An interface cannot use the type variables of the class around it.
    List<String> variables = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    Function<TypeMirror, String> shape =
        type -> {
          if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
            return names.of(type);
          }
          arguments.add(names.of(type));
          variables.add("$S" + variables.size());
          return variables.get(variables.size() - 1);
        };
    StringJoiner parameters = new StringJoiner(", ");
    StringJoiner passed = new StringJoiner(", ", "$lambda.call(", ")");
    for (int i = 0; i < method.getParameterTypes().size(); i++) {
      parameters.add(shape.apply(method.getParameterTypes().get(i)) + " $a" + i);
      passed.add("(" + names.of(method.getParameterTypes().get(i)) + ") $all[" + i + "]");
    }
    String result = shape.apply(method.getReturnType());
    String open = "$Shape" + known.size();
    String adapter = "$adapt" + known.size();
    declarations.append(
        """
        interface %1$s%2$s { %3$s call(%4$s) throws java.lang.Throwable; }
        private %5$s %6$s(%1$s%7$s $lambda) {
          return (%5$s) java.lang.reflect.Proxy.newProxyInstance(
              %8$s.getClassLoader(), new java.lang.Class<?>[] {%8$s}, ($proxy, $method, $all) -> {
            if ($method.isDefault()) { return java.lang.reflect.InvocationHandler.invokeDefault($proxy, $method, $all); }
            if ($method.getDeclaringClass() == java.lang.Object.class) { return $method.invoke($lambda, $all); }
            %9$s
          });
        }
        """
            .formatted(
                open,
                TypeNames.angled(variables),
                result,
                parameters,
                names.of(target),
                adapter,
                TypeNames.angled(arguments),
                handles.classOf(Members.element(target)),
                result.equals("void") ? passed + "; return null;" : "return " + passed + ";"));
    return adapter;
  }
}
