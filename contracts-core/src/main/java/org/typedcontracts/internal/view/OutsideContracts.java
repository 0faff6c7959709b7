package org.typedcontracts.internal.view;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;

/** A type that is annotated {@code @ContractsFor}, and so speaks for another. */
public record OutsideContracts(Class<?> source, Class<?> target) {
  /** The processor lists them here. Tools that merge jars know how to merge such files. */
  private static final String INDEX = "META-INF/services/" + ContractsFor.class.getName();

  private static final Set<ClassLoader> SEARCHED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** Weak, so that an application that is restarted takes its own with it. */
  private static final List<WeakReference<Class<?>>> ALL = new CopyOnWriteArrayList<>();

  /** Null for any other type. */
  static @Nullable OutsideContracts of(Class<?> type) {
    ContractsFor annotation = type.getDeclaredAnnotation(ContractsFor.class);
    return annotation == null ? null : new OutsideContracts(type, annotation.value());
  }

  /** Takes in those that a class can see. */
  public static void findBeside(Class<?> type) {
    ClassLoader loader =
        Types.isJdks(type) ? OutsideContracts.class.getClassLoader() : type.getClassLoader();
    // Marked last: a second thread must not go on with half a list.
    if (loader != null && !SEARCHED.contains(loader)) {
      for (String name : names(loader)) {
        add(name, loader);
      }
      SEARCHED.add(loader);
    }
  }

  /** Those that speak for a type. */
  public static List<OutsideContracts> allFor(Class<?> target) {
    return ALL.isEmpty()
        ? List.of()
        : all().stream().filter(each -> each.target == target).toList();
  }

  /** Whether none says anything of the JDK's own classes in a running program. */
  public static boolean allTrustTheJdk() {
    return ALL.isEmpty()
        || all().stream().allMatch(each -> !Types.isJdks(each.target) || each.trusts(Object.class));
  }

  /** Whether these contracts are {@link Trusting}. */
  boolean isReadyMade() {
    return source.getPackage().isAnnotationPresent(Trusting.class);
  }

  /** Whether a running program does not hold this server to these contracts. */
  boolean trusts(Class<?> server) {
    Trusting trusting = source.getPackage().getAnnotation(Trusting.class);
    return trusting != null
        && (Types.isJdks(server)
            || Stream.of(server, ownerOfView(server))
                .flatMap(type -> Types.downTo(type).stream())
                .anyMatch(type -> Stream.of(trusting.value()).anyMatch(type.getName()::contains)));
  }

  /** The collection or map that a view or an iterator is nested in; otherwise the class itself. */
  private static Class<?> ownerOfView(Class<?> type) {
    try {
      Class<?> outer = type.getEnclosingClass();
      return outer != null
              && (Collection.class.isAssignableFrom(outer) || Map.class.isAssignableFrom(outer))
          ? outer
          : type;
    } catch (LinkageError e) {
      return type;
    }
  }

  /** The target's method that one of the source's declares again; null for a helper. */
  @Nullable Method original(Method again) {
    if (!Types.isVirtual(again)) {
      return null;
    }
    return Overrides.of(source, again).all().stream()
        .filter(method -> method.getDeclaringClass().isAssignableFrom(target))
        .reduce((above, below) -> below)
        .orElseGet(
            () ->
                Types.resolve(
                    target,
                    again.getName(),
                    method ->
                        Arrays.equals(method.getParameterTypes(), again.getParameterTypes())));
  }

  /** The source's declaration of a method; null if it has none. */
  @Nullable Method declarationOf(Overrides method) {
    return Types.methods(source).stream()
        .filter(again -> method.isNamed(again.getName()) && method.all().contains(original(again)))
        .findFirst()
        .orElse(null);
  }

  /** All that have been found. */
  static List<OutsideContracts> all() {
    if (ALL.isEmpty()) {
      return List.of();
    }
    return ALL.stream()
        .map(WeakReference::get)
        .filter(Objects::nonNull)
        .map(OutsideContracts::of)
        .toList();
  }

  private static List<String> names(ClassLoader loader) {
    List<String> names = new ArrayList<>();
    try {
      for (URL index : Collections.list(loader.getResources(INDEX))) {
        try (InputStream in = index.openStream()) {
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(name -> !name.isEmpty())
              .forEach(names::add);
        }
      }
    } catch (IOException e) {
      Log.warn(
          "Contracts from @ContractsFor types may go unchecked, since {} cannot be read: {}",
          INDEX,
          e.toString());
    }
    return names;
  }

  private static void add(String name, ClassLoader loader) {
    try {
      Class<?> source = Class.forName(name, false, loader);
      boolean speaks = of(source) != null;
      synchronized (ALL) {
        ALL.removeIf(known -> known.refersTo(null));
        if (speaks && ALL.stream().noneMatch(known -> known.refersTo(source))) {
          ALL.add(new WeakReference<>(source));
        }
      }
    } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
      if (Warnings.isFirst(name)) {
        Log.warn(
            "The contracts in {} are not checked: {}. Put its target on the class path, or rebuild its module from clean.",
            Text.escape(name),
            e.toString());
      }
    }
  }
}
