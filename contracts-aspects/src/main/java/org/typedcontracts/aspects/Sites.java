package org.typedcontracts.aspects;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.advice.Construction;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.neighbours.SpringAspects;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v3.Companions;

/** Finds the site of a join point. They are kept with the class that has the join point. */
final class Sites {
  static {
    Companions.admitFromClassPath();
  }

  private static final ClassValue<Sites> BY_HOLDER =
      new ClassValue<>() {
        @Override
        protected Sites computeValue(Class<?> holder) {
          SpringAspects.warnIfAtRisk(holder);
          return new Sites();
        }
      };

  /** What serves a join point: a {@link Site} or a {@link Construction}. */
  private record Known(StaticPart joinPoint, Object by) {}

  /**
   * By the join point's number in its class. Threads share it without a lock: an entry that is lost
   * is looked up again.
   */
  private @Nullable Known[] byNumber = {};

  /** By join point; and by name for code that runs before its join points exist. */
  private final Map<Object, Object> all = new ConcurrentHashMap<>();

  private Sites() {}

  static Site of(@Nullable StaticPart joinPoint) {
    return (Site) (joinPoint == null ? named(EarlySites.running()) : serving(joinPoint));
  }

  /** The first constructor that was entered in a class. */
  static Construction construction(@Nullable StaticPart joinPoint) {
    return (Construction) (joinPoint == null ? named(EarlySites.running()) : serving(joinPoint));
  }

  /** The constructor whose body runs; null if that cannot be told. */
  static @Nullable Construction constructorBody(@Nullable StaticPart joinPoint) {
    if (joinPoint != null) {
      return construction(joinPoint);
    }
    MemberName name = EarlySites.constructorBody();
    return name == null ? null : (Construction) named(name);
  }

  private static Object serving(StaticPart joinPoint) {
    Class<?> holder = joinPoint.getSourceLocation().getWithinType();
    Sites sites = BY_HOLDER.get(holder);
    @Nullable Known[] byNumber = sites.byNumber;
    int number = joinPoint.getId();
    Known known = number < byNumber.length ? byNumber[number] : null;
    return known != null && known.joinPoint() == joinPoint
        ? known.by()
        : sites.find(joinPoint, holder);
  }

  /** At a call the declaring type is the receiver's static type, even if it inherits the method. */
  private Object find(StaticPart joinPoint, Class<?> holder) {
    Object by = all.get(joinPoint);
    if (by == null) {
      CodeSignature signature = (CodeSignature) joinPoint.getSignature();
      Class<?> owner = signature.getDeclaringType();
      String descriptor = MemberName.descriptorOf(signature.getParameterTypes());
      by =
          joinPoint.getKind().equals(JoinPoint.METHOD_CALL)
              ? new ClientSite(holder, owner.getName(), signature.getName(), descriptor, false)
              : named(new MemberName(owner, signature.getName(), descriptor));
      all.put(joinPoint, by);
    }
    int number = joinPoint.getId();
    @Nullable Known[] room =
        number < byNumber.length ? byNumber : Arrays.copyOf(byNumber, number * 2 + 1);
    room[number] = new Known(joinPoint, by);
    byNumber = room;
    return by;
  }

  private static Object named(MemberName body) {
    String key = body.name() + body.descriptor().substring(0, body.descriptor().indexOf(')'));
    Object made =
        body.name().equals(Types.CONSTRUCTOR)
            ? new Construction(body)
            : new ServerSite(body, Phase.WHOLE);
    return Objects.requireNonNullElse(BY_HOLDER.get(body.owner()).all.putIfAbsent(key, made), made);
  }
}
