package org.typedcontracts.aspects;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.call.Construction;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.call.SpringAspects;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.MemberName;

/** Finds the site of a join point. They are kept with the class that has the join point. */
final class Sites {
  /** The site of a call or of a method's body. */
  static final class Known {
    final Site site;

    /** Racy; each thread sets it for itself before it asks. */
    boolean skippable;

    Known(Site site) {
      this.site = site;
    }
  }

  private static final ClassValue<Sites> BY_HOLDER =
      new ClassValue<>() {
        @Override
        protected Sites computeValue(Class<?> holder) {
          SpringAspects.warnIfAtRisk(holder);
          return new Sites();
        }
      };

  private record Recent(StaticPart joinPoint, Known known) {}

  /** By the join point's number in its class. Racy; a lost entry is looked up again. */
  private @Nullable Recent[] recent = {};

  private final Map<StaticPart, Known> sites = new ConcurrentHashMap<>();
  private final Map<MemberName, Known> bodies = new ConcurrentHashMap<>();
  private final Map<StaticPart, Construction> steps = new ConcurrentHashMap<>();
  private final Map<MemberName, Construction> constructors = new ConcurrentHashMap<>();

  private Sites() {}

  static Known of(@Nullable StaticPart joinPoint) {
    if (joinPoint == null) {
      return body(EarlySites.running());
    }
    Class<?> holder = joinPoint.getSourceLocation().getWithinType();
    Sites all = BY_HOLDER.get(holder);
    @Nullable Recent[] recent = all.recent;
    int id = joinPoint.getId();
    Recent entry = id < recent.length ? recent[id] : null;
    return entry != null && entry.joinPoint() == joinPoint
        ? entry.known()
        : all.find(joinPoint, holder);
  }

  private Known find(StaticPart joinPoint, Class<?> holder) {
    Known known = sites.get(joinPoint);
    if (known == null) {
      MemberName place = placeOf(joinPoint);
      known =
          joinPoint.getKind().equals(JoinPoint.METHOD_CALL)
              ? new Known(Site.ofCall(holder, place))
              : body(place);
      sites.put(joinPoint, known);
    }
    int id = joinPoint.getId();
    @Nullable Recent[] room = id < recent.length ? recent : Arrays.copyOf(recent, id * 2 + 1);
    room[id] = new Recent(joinPoint, known);
    recent = room;
    return known;
  }

  /** The first constructor that was entered in a class. */
  static Construction construction(@Nullable StaticPart joinPoint) {
    if (joinPoint == null) {
      return constructor(EarlySites.running());
    }
    Map<StaticPart, Construction> steps =
        BY_HOLDER.get(joinPoint.getSourceLocation().getWithinType()).steps;
    Construction known = steps.get(joinPoint);
    if (known == null) {
      known = constructor(placeOf(joinPoint));
      steps.put(joinPoint, known);
    }
    return known;
  }

  /** The constructor whose body runs; null if that cannot be told. */
  static @Nullable Construction constructorBody(@Nullable StaticPart joinPoint) {
    if (joinPoint != null) {
      return construction(joinPoint);
    }
    MemberName place = EarlySites.constructorBody();
    return place == null ? null : constructor(place);
  }

  private static Known body(MemberName place) {
    return BY_HOLDER
        .get(place.owner())
        .bodies
        .computeIfAbsent(place, key -> new Known(Site.ofBody(place, Phase.WHOLE)));
  }

  private static Construction constructor(MemberName place) {
    return BY_HOLDER.get(place.owner()).constructors.computeIfAbsent(place, Construction::new);
  }

  /** At a call the declaring type is the receiver's static type, even if it inherits the method. */
  private static MemberName placeOf(StaticPart joinPoint) {
    CodeSignature signature = (CodeSignature) joinPoint.getSignature();
    return MemberName.of(
        signature.getDeclaringType(), signature.getName(), signature.getParameterTypes());
  }
}
