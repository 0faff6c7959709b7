package org.typedcontracts.internal.report;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Optional;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Declarations;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Views;
import org.typedcontracts.internal.view.Weaving;

/** Finds out why the contracts of a type would go unchecked. */
public final class SelfTest {
  private SelfTest() {}

  /** The cause and the fix, or nothing if the type is being checked. */
  public static Optional<String> problem(Class<?> type, Settings settings) {
    if (!Types.takesPart(type)) {
      return Optional.of(
          type.getName() + " has no contracts: neither it nor any supertype is @Contracted.");
    }
    if (!settings.rulesFor(type).checks()) {
      return Optional.of(
          "Checking is switched off for "
              + type.getName()
              + ". Change contracts.policy, contracts.level or contracts.sample in "
              + settings.values()
              + ".");
    }
    try {
      Types.downTo(type).forEach(Declarations::allOf);
    } catch (IllegalStateException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    return unwoven(type)
        .map(
            culprit ->
                culprit.getName()
                    + " is not woven, so its contracts are not checked. Weave it with"
                    + " contracts-maven-plugin and <extensions>true</extensions> (in an IDE, let Maven build), or start the JVM with -javaagent:contracts-agent.jar.")
        .or(() -> plainBody(type));
  }

  /** The type, or a supertype that it gets code from, if that should be woven and is not. */
  public static Optional<Class<?>> unwoven(Class<?> type) {
    for (Class<?> owner : Types.downTo(type)) {
      boolean hasCode =
          owner == type
              || !owner.isInterface()
              || Types.methods(owner).stream().anyMatch(Method::isDefault);
      if (Types.isContracted(owner)
          ? hasCode && !Weaving.isStamped(owner)
          : hasUnwovenBody(owner)) {
        return Optional.of(owner);
      }
    }
    return Optional.empty();
  }

  private static boolean hasUnwovenBody(Class<?> owner) {
    return Types.takesPart(owner)
        && Types.methods(owner).stream()
            .filter(
                method -> Types.isVirtual(method) && !Modifier.isAbstract(method.getModifiers()))
            .anyMatch(
                method ->
                    Views.of(owner, method).hasMember(owner) && !Weaving.checksItself(method));
  }

  /** No pointcut matches a call through an unmarked class to a body that a plain class gave it. */
  private static Optional<String> plainBody(Class<?> type) {
    if (Types.isContracted(type) || type.isInterface()) {
      return Optional.empty();
    }
    return Types.downTo(type).stream()
        .filter(owner -> owner != Object.class && !owner.isInterface() && !Types.takesPart(owner))
        .flatMap(owner -> Types.methods(owner).stream())
        .filter(
            method ->
                Types.isVirtual(method)
                    && method.equals(Overrides.of(type, method).implementationIn(type))
                    && Views.of(type, method).hasMember(type))
        .findFirst()
        .map(
            method ->
                type.getName()
                    + " inherits "
                    + Text.name(method.getDeclaringClass(), method)
                    + " from a plain class, so calls through "
                    + Text.name(type)
                    + " are not checked. Add @Contracted to it.");
  }
}
