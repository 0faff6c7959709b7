package org.typedcontracts.agent;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The weaving of one loader's classes. It must not refer to the loader, which is its weak key. */
final class LoaderWeaving {
  final ContractedTypes contractedTypes = new ContractedTypes();

  private final WeaverLoader weavers;

  /** Mockito and profilers retransform classes, and the JVM then demands the same members again. */
  private final Map<String, Result> results = new ConcurrentHashMap<>();

  private @Nullable Weaver weaver;
  private volatile @Nullable OutsideContracts outside;

  private static final class Result {
    final byte[] original;
    final byte[] woven;

    Result(byte[] original, byte[] woven) {
      this.original = original;
      this.woven = woven;
    }
  }

  LoaderWeaving(WeaverLoader weavers) {
    this.weavers = weavers;
  }

  /** A race only reads them twice. */
  OutsideContracts outside(ClassLoader loader) throws ReflectiveOperationException {
    OutsideContracts known = outside;
    if (known == null) {
      known = weavers.outsideContractsOf(loader);
      outside = known;
    }
    return known;
  }

  boolean hasWoven(String className) {
    return results.containsKey(className);
  }

  /** The woven class, or null if no pointcut matches. */
  synchronized byte @Nullable [] weave(String className, byte[] bytes, ClassLoader loader)
      throws IOException, ReflectiveOperationException {
    Result earlier = results.get(className);
    if (earlier != null && Arrays.equals(earlier.original, bytes)) {
      return earlier.woven;
    }
    // A weaver remembers the version of a class that it has seen, so a hot swap needs a new one.
    Weaver current =
        weaver == null || earlier != null ? weavers.newWeaver(loader, outside(loader)) : weaver;
    // One that fails is left half way through a class, and is not used again.
    weaver = null;
    byte[] woven = current.weave(className, bytes, Warnings::print);
    weaver = current;
    if (Arrays.equals(woven, bytes)) {
      return null;
    }
    results.put(className, new Result(bytes, woven));
    return woven;
  }
}
