package org.typedcontracts.agent;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code @ContractsFor} types that one loader sees.
 *
 * @param pointcuts the calls that they want woven
 * @param methods the names of the methods in those calls
 */
record OutsideContracts(Set<String> pointcuts, Set<String> methods) {
  private static final Pattern METHOD = Pattern.compile("\\.([^.\\s(]+)\\(");

  static OutsideContracts of(Set<String> pointcuts) {
    Set<String> methods = new HashSet<>();
    for (Matcher method = METHOD.matcher(String.join(" ", pointcuts)); method.find(); ) {
      methods.add(method.group(1));
    }
    return new OutsideContracts(pointcuts, methods);
  }

  boolean mayBeCalledBy(ClassFile type) {
    return !methods.isEmpty() && !Collections.disjoint(methods, type.calledMethods());
  }
}
