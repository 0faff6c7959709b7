package org.typedcontracts.benchmarks.real;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import java.util.Optional;
import java.util.Set;

/** The postconditions that a method of any library gets for its name and its result's type. */
final class PostconditionRules {
  private static final Set<String> SIZES = Set.of("size", "count", "getCount", "childNodeSize");
  private static final Set<String> TEXTS = Set.of("toString", "outerHtml", "nodeName");

  private PostconditionRules() {}

  static Optional<String> clauseFor(MethodTree method) {
    Tree result = method.getReturnType();
    if (result == null) {
      return Optional.empty();
    }
    String type =
        (result instanceof ParameterizedTypeTree generic ? generic.getType() : result).toString();
    String name = method.getName().toString();
    if (type.equals("int") && SIZES.contains(name)) {
      return Optional.of("result >= 0");
    }
    boolean text = type.equals("String") && TEXTS.contains(name);
    boolean iterator =
        type.endsWith("Iterator") && (name.equals("iterator") || name.endsWith("Iterator"));
    // A getter such as getIterator() gives a field, which may not have been set.
    return method.getParameters().isEmpty() && !name.startsWith("get") && (text || iterator)
        ? Optional.of("result != null")
        : Optional.empty();
  }
}
