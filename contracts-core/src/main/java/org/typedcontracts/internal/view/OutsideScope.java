package org.typedcontracts.internal.view;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Loaders;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;

/**
 * The {@code @ContractsFor} types that are in force somewhere: those that a class's loader sees. So
 * one application's have no say in another, nor in its own next deployment.
 */
public final class OutsideScope {
  private static final OutsideScope EMPTY = new OutsideScope(List.of());

  /** The references are weak, since a loader that is a key must not be reached from its value. */
  private static final Map<ClassLoader, List<WeakReference<OutsideContracts>>> BY_LOADER =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<OutsideContracts> all;

  private OutsideScope(List<OutsideContracts> all) {
    this.all = all;
  }

  /** Those that a class sees. One from above this library's loader gets those of the library. */
  public static OutsideScope of(Class<?> type) {
    ClassLoader own = OutsideScope.class.getClassLoader();
    ClassLoader loader =
        Loaders.isAtOrAbove(type.getClassLoader(), own) ? own : type.getClassLoader();
    List<WeakReference<OutsideContracts>> known =
        loader == null ? List.of() : BY_LOADER.get(loader);
    if (known == null) {
      known = load(loader);
      BY_LOADER.put(loader, known);
    }
    if (known.isEmpty()) {
      return EMPTY;
    }
    List<OutsideContracts> all = new ArrayList<>();
    for (WeakReference<OutsideContracts> reference : known) {
      OutsideContracts each = reference.get();
      if (each != null) {
        all.add(each);
      }
    }
    return new OutsideScope(all);
  }

  /** These, and those that a caller sees for a receiver and its members of one name. */
  public OutsideScope withThoseOf(Class<?> caller, Class<?> receiver, String member) {
    List<OutsideContracts> both = new ArrayList<>(all);
    for (OutsideContracts each : of(caller).all) {
      if (!all.contains(each) && each.mayConcern(receiver, member)) {
        both.add(each);
      }
    }
    return new OutsideScope(both);
  }

  /** Those that users have written. */
  OutsideScope withoutReadyMade() {
    return all.isEmpty()
        ? this
        : new OutsideScope(all.stream().filter(each -> !each.isReadyMade()).toList());
  }

  List<OutsideContracts> all() {
    return all;
  }

  /** Those that speak for a type. */
  public List<OutsideContracts> forTarget(Class<?> target) {
    if (all.isEmpty()) {
      return all;
    }
    List<OutsideContracts> found = new ArrayList<>();
    for (OutsideContracts each : all) {
      if (each.target() == target) {
        found.add(each);
      }
    }
    return found;
  }

  /** Whether none says anything of the JDK's own classes in a running program. */
  public boolean trustsTheJdk() {
    for (OutsideContracts each : all) {
      if (Types.isJdks(each.target()) && !each.isReadyMade()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutsideScope scope && scope.all.equals(all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  private static List<WeakReference<OutsideContracts>> load(ClassLoader loader) {
    List<WeakReference<OutsideContracts>> found = new ArrayList<>();
    for (String name : OutsideLists.namesSeenBy(loader)) {
      OutsideContracts contracts = load(name, loader);
      if (contracts != null) {
        found.add(new WeakReference<>(contracts));
        if (contracts.isOutdated && Warnings.isFirst(Trusting.class.getName())) {
          Log.warn(
              "Only the search checks this old version of contracts-jdk, since its clauses can change a running program. Upgrade it to the version of contracts-core.");
        }
      }
    }
    return found;
  }

  private static @Nullable OutsideContracts load(String name, ClassLoader loader) {
    try {
      return OutsideContracts.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
      if (Warnings.isFirst(name)) {
        Log.warn(
            "The contracts in {} are not checked: {}. Put its target on the class path, or rebuild its module from clean.",
            Text.escape(name),
            e.toString());
      }
      return null;
    }
  }
}
