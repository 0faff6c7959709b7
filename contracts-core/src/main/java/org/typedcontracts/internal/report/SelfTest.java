package org.typedcontracts.internal.report;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.Settings;
import org.typedcontracts.internal.view.Declarations;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.OutsideScope;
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
    if (Types.whyUnreadable(type).isPresent()) {
      return Types.whyUnreadable(type);
    }
    try {
      Types.downTo(type).forEach(each -> Declarations.allOf(OutsideScope.of(type), each));
    } catch (IllegalStateException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    return unwoven(type)
        .map(
            culprit ->
                culprit.getName()
                    + " is not woven, so its contracts are not checked. Weave it with"
                    + " contracts-maven-plugin and <extensions>true</extensions> (in an IDE, let Maven build), or start the JVM with -javaagent:contracts-agent.jar.")
        .or(
            () ->
                Types.isContracted(type)
                    ? Optional.empty()
                    : unmarkedInvariant(type).or(() -> plainMethod(type)));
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
                    Views.of(OutsideScope.of(owner), owner, method).hasMember(owner)
                        && !Weaving.checksItself(method));
  }

  private static Optional<String> unmarkedInvariant(Class<?> type) {
    boolean canBeMarked =
        !type.isInterface()
            && !type.isHidden()
            && !type.isAnonymousClass()
            && !Proxy.isProxyClass(type);
    return Types.downTo(type).stream()
        .filter(owner -> canBeMarked && !Kind.INVARIANT.writtenOn(owner).isEmpty())
        .findFirst()
        .map(
            owner ->
                type.getName()
                    + " gets an invariant from "
                    + Text.name(owner)
                    + " but is not @Contracted, so its constructors and its own methods are not checked. Add @Contracted to it.");
  }

  /**
   * The weaver resolves a call to the first supertype that has the method, and looks no further.
   */
  private static Optional<String> plainMethod(Class<?> type) {
    return Types.directSupertypes(type).stream()
        .takeWhile(parent -> !Types.takesPart(parent))
        .flatMap(parent -> Types.downTo(parent).stream())
        .filter(owner -> owner != Object.class)
        .flatMap(owner -> Types.methods(owner).stream())
        .filter(Types::isVirtual)
        .filter(
            method -> {
              List<Method> all = Overrides.of(type, method).all();
              return all.stream().noneMatch(each -> each.getDeclaringClass() == type)
                  && all.stream().anyMatch(Kind::anyWrittenOn);
            })
        .findFirst()
        .map(
            method ->
                type.getName()
                    + " inherits "
                    + Text.name(method.getDeclaringClass(), method)
                    + " from a plain type, so calls through "
                    + Text.name(type)
                    + " are not checked. Add @Contracted to it.");
  }
}
