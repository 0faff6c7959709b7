package org.typedcontracts.aspects;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.ConstructorSignature;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.eval.Site;

/**
 * Finds the site of a join point. AspectJ gives a join point no room for data, so this is a hash
 * table by identity. It holds sites weakly; the class that contains a site keeps it alive.
 */
final class Sites {
  private static final ClassValue<Map<StaticPart, Site>> BY_HOLDER =
      new ClassValue<>() {
        @Override
        protected Map<StaticPart, Site> computeValue(Class<?> holder) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Open addressing, at most a quarter full. Readers race with writers and at worst miss. */
  private static @Nullable Entry[] table = new Entry[256];

  private static int used;

  private static final class Entry extends WeakReference<Site> {
    Entry(Site site) {
      super(site);
    }
  }

  private Sites() {}

  /** Looks at one slot only: a loop would cost more than the rest of a check. */
  static Site of(StaticPart joinPoint) {
    @Nullable Entry[] entries = table;
    Entry entry = entries[System.identityHashCode(joinPoint) & (entries.length - 1)];
    Site site = entry == null ? null : entry.get();
    return site != null && site.joinPoint == joinPoint ? site : probe(joinPoint);
  }

  private static Site probe(StaticPart joinPoint) {
    @Nullable Entry[] entries = table;
    int mask = entries.length - 1;
    int slot = System.identityHashCode(joinPoint) & mask;
    for (Entry entry = entries[slot]; entry != null; entry = entries[slot]) {
      Site site = entry.get();
      if (site != null && site.joinPoint == joinPoint) {
        return site;
      }
      slot = (slot + 1) & mask;
    }
    return add(joinPoint);
  }

  private static Site add(StaticPart joinPoint) {
    Class<?> holder = joinPoint.getSourceLocation().getWithinType();
    // Made outside every lock, because it loads classes.
    Site made = create(joinPoint, holder);
    Site site =
        Objects.requireNonNullElse(BY_HOLDER.get(holder).putIfAbsent(joinPoint, made), made);
    synchronized (Sites.class) {
      if (used >= table.length / 4) {
        rebuild();
      }
      used++;
      insert(table, site);
    }
    return site;
  }

  private static void rebuild() {
    List<Site> live =
        Stream.of(table)
            .filter(Objects::nonNull)
            .map(Entry::get)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    @Nullable Entry[] entries = new Entry[Math.max(256, Integer.highestOneBit(live.size()) * 16)];
    live.forEach(site -> insert(entries, site));
    table = entries;
    used = live.size();
  }

  private static void insert(@Nullable Entry[] entries, Site site) {
    int mask = entries.length - 1;
    int slot = System.identityHashCode(site.joinPoint) & mask;
    while (entries[slot] != null) {
      slot = (slot + 1) & mask;
    }
    entries[slot] = new Entry(site);
  }

  private static Site create(StaticPart joinPoint, Class<?> holder) {
    CodeSignature signature = (CodeSignature) joinPoint.getSignature();
    // At a call this is the receiver's static type, even if that only inherits the method.
    Class<?> type = signature.getDeclaringType();
    Class<?>[] parameters = signature.getParameterTypes();
    return switch (joinPoint.getKind()) {
      case JoinPoint.METHOD_CALL ->
          Site.ofCall(joinPoint, holder, type, signature.getName(), List.of(parameters));
      case JoinPoint.METHOD_EXECUTION ->
          Site.ofMethod(joinPoint, type, signature.getName(), List.of(parameters));
      case JoinPoint.INITIALIZATION ->
          Site.ofConstruction(joinPoint, ((ConstructorSignature) signature).getConstructor());
      default -> Site.ofConstructor(joinPoint, ((ConstructorSignature) signature).getConstructor());
    };
  }
}
