package org.typedcontracts.agent;

import java.io.IOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Decides for each class whether to weave it, warn of it or leave it alone. */
final class Transformer implements ClassFileTransformer {
  private static final String LINKS = "org/typedcontracts/linked/v3/Links.class";

  private static final String ROOT = "org/typedcontracts/";
  private static final List<String> LIBRARY =
      List.of("internal/", "runtime/", "linked/", "aspects/", "search/", "jdk/");

  private final Instrumentation instrumentation;
  private final Packages packages;
  private final WeaverLoader weavers;
  private final Locations locations = new Locations();
  private final Warnings warnings = new Warnings();
  private final Map<ClassLoader, LoaderWeaving> loaders = new WeakHashMap<>();

  Transformer(Instrumentation instrumentation, Packages packages, WeaverLoader weavers) {
    this.instrumentation = instrumentation;
    this.packages = packages;
    this.weavers = weavers;
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String givenName,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null || loader == weavers) {
      return null;
    }
    // A loader need not say which class it defines.
    String className = givenName != null ? givenName : new ClassFile(bytes).name();
    if (isMachinery(className)) {
      return null;
    }
    // Weaving adds methods, which the JVM refuses for a class that is already loaded.
    if (redefined != null && !weavingOf(loader).hasWoven(className)) {
      return null;
    }
    try {
      CodeSource source = domain == null ? null : domain.getCodeSource();
      byte[] woven = weave(loader, className, source == null ? null : source.getLocation(), bytes);
      if (woven != null && module.getLayer() != null) {
        letReadTheCore(module);
      }
      return woven;
    } catch (InvocationTargetException e) {
      warnings.failed(className, e.getTargetException());
    } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
      // The JVM would drop this without a word and load the class as it is.
      warnings.failed(className, e);
    }
    return null;
  }

  /** The JVM itself lets the module of a changed class read the class path, but no other module. */
  private void letReadTheCore(Module module) {
    Module core = module.getLayer().findModule("org.typedcontracts").orElse(module);
    if (!module.canRead(core)) {
      instrumentation.redefineModule(module, Set.of(core), Map.of(), Map.of(), Set.of(), Map.of());
    }
  }

  /**
   * The code that looking at a class runs, and which must therefore load without being looked at.
   */
  private static boolean isMachinery(String className) {
    return className.startsWith("org/typedcontracts/agent/")
        || isLibrary(className)
        || className.startsWith("org/springframework/boot/loader/");
  }

  /** It calls collections, which may have contracts; in an IDE it may lie in a directory. */
  private static boolean isLibrary(String className) {
    for (String part : LIBRARY) {
      if (className.startsWith(part, ROOT.length())) {
        return className.startsWith(ROOT);
      }
    }
    return className.startsWith(ROOT) && className.indexOf('/', ROOT.length()) < 0;
  }

  private byte @Nullable [] weave(
      ClassLoader loader, String className, @Nullable URL location, byte[] bytes)
      throws IOException, ReflectiveOperationException {
    ClassFile type = new ClassFile(bytes);
    boolean declares = Marks.declaresContracts(type);
    boolean selected =
        packages.isEmpty()
            ? location != null && (declares || locations.isApplication(location))
            : packages.contain(className);
    if ((!selected && !declares) || Marks.isGenerated(type)) {
      return null;
    }
    if (Marks.isWoven(type)) {
      // Its build may not have seen every @ContractsFor type that is here now.
      boolean calls = selected && weavingOf(loader).outside(loader).mayBeCalledBy(type);
      return calls ? weavingOf(loader).weave(className, bytes, loader) : null;
    }
    if (!selected) {
      if (packages.isEmpty()) {
        warnings.noCodeSource(className);
      } else {
        warnings.outsidePackages(className);
      }
      return null;
    }
    LoaderWeaving weaving = weavingOf(loader);
    if (!declares
        && (!(weaving.outside(loader).mayBeCalledBy(type)
                || weaving.contractedTypes.areTouchedBy(type, loader))
            || isMadeAtRunTime(className, loader))) {
      return null;
    }
    if (loader.getResource(LINKS) == null) {
      warnings.noCore(className, loader);
      return null;
    }
    return weaving.weave(className, bytes, loader);
  }

  /** Frameworks give their proxies and accessors the package and code source of the original. */
  private static boolean isMadeAtRunTime(String className, ClassLoader loader) {
    return loader.getResource(className + ".class") == null;
  }

  private LoaderWeaving weavingOf(ClassLoader loader) {
    synchronized (loaders) {
      LoaderWeaving weaving = loaders.get(loader);
      if (weaving == null) {
        weaving = new LoaderWeaving(weavers);
        loaders.put(loader, weaving);
      }
      return weaving;
    }
  }
}
