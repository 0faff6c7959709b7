package org.typedcontracts.aspects;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.ConstructorSignature;
import org.aspectj.lang.reflect.SourceLocation;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.eval.Site;

/**
 * Finds the site of a join point. AspectJ gives a join point no room for data, and a hash lookup
 * costs as much as a check. So the join point's source location is swapped for one that says the
 * same and is the site. Where that field cannot be written, a map does the job more slowly.
 */
final class Sites {
  private static final ClassValue<Map<StaticPart, Site>> BY_HOLDER =
      new ClassValue<>() {
        @Override
        protected Map<StaticPart, Site> computeValue(Class<?> holder) {
          return new ConcurrentHashMap<>();
        }
      };

  private static final @Nullable Field LOCATION = locationField();

  /** Other aspects may read it, and must see no difference. */
  private static final class Located extends Site implements SourceLocation {
    private final SourceLocation original;

    Located(Site place, SourceLocation original) {
      super(place);
      this.original = original;
    }

    @Override
    public Class<?> getWithinType() {
      return original.getWithinType();
    }

    @Override
    public String getFileName() {
      return original.getFileName();
    }

    @Override
    public int getLine() {
      return original.getLine();
    }

    @Deprecated
    @Override
    public int getColumn() {
      return original.getColumn();
    }

    @Override
    public String toString() {
      return original.toString();
    }
  }

  private Sites() {}

  static Site of(StaticPart joinPoint) {
    return joinPoint.getSourceLocation() instanceof Located located ? located : find(joinPoint);
  }

  /** The site, if it can be had with no call that the JIT would have to keep. */
  static @Nullable Site atHand(@Nullable StaticPart joinPoint) {
    return joinPoint != null && joinPoint.getSourceLocation() instanceof Located located
        ? located
        : null;
  }

  private static Site find(StaticPart joinPoint) {
    SourceLocation location = joinPoint.getSourceLocation();
    Class<?> holder = location.getWithinType();
    Map<StaticPart, Site> sites = BY_HOLDER.get(holder);
    Site known = sites.get(joinPoint);
    if (known != null) {
      return known;
    }
    // Made outside the map's lock, because it loads classes.
    Site made = new Located(create(joinPoint, holder), location);
    known = sites.putIfAbsent(joinPoint, made);
    if (known != null) {
      return known;
    }
    if (LOCATION != null && LOCATION.getDeclaringClass().isInstance(joinPoint)) {
      try {
        LOCATION.set(joinPoint, made);
      } catch (IllegalAccessException e) {
        throw new LinkageError("The field was made accessible", e);
      }
    }
    return made;
  }

  private static @Nullable Field locationField() {
    try {
      Field field =
          Class.forName(
                  "org.aspectj.runtime.reflect.JoinPointImpl$StaticPartImpl",
                  false,
                  StaticPart.class.getClassLoader())
              .getDeclaredField("sourceLocation");
      field.setAccessible(true);
      return field;
    } catch (ReflectiveOperationException | RuntimeException e) {
      LoggerFactory.getLogger(Text.LOGGER)
          .debug("Join points are looked up in a map, which is slower", e);
      return null;
    }
  }

  private static Site create(StaticPart joinPoint, Class<?> holder) {
    CodeSignature signature = (CodeSignature) joinPoint.getSignature();
    // At a call this is the receiver's static type, even if that only inherits the method.
    Class<?> type = signature.getDeclaringType();
    Class<?>[] parameters = signature.getParameterTypes();
    return switch (joinPoint.getKind()) {
      case JoinPoint.METHOD_CALL ->
          Site.ofCall(holder, type, signature.getName(), List.of(parameters));
      case JoinPoint.METHOD_EXECUTION ->
          Site.ofMethod(type, signature.getName(), List.of(parameters));
      case JoinPoint.INITIALIZATION ->
          Site.ofConstruction(((ConstructorSignature) signature).getConstructor());
      default -> Site.ofConstructor(((ConstructorSignature) signature).getConstructor());
    };
  }
}
