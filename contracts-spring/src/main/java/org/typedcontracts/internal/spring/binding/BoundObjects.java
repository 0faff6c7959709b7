package org.typedcontracts.internal.spring.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.internal.call.Updates;
import org.typedcontracts.internal.neighbours.CodeOrigins;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.view.Types;

/**
 * Checks the invariants of all that a binding has made: an object, and whatever its fields,
 * elements and map entries lead to. It calls no getter, and loads nothing that is lazy.
 */
final class BoundObjects {
  /** The simple names of the annotations on fields that hold other beans, and not bound data. */
  private static final Set<String> INJECTIONS = Set.of("Autowired", "Inject", "Resource");

  private static final ClassCache<List<Field>> DATA_FIELDS =
      new ClassCache<>() {
        @Override
        protected List<Field> compute(Class<?> type) {
          return Types.instanceFields(type)
              .filter(field -> !Types.isJdks(field.getDeclaringClass()))
              .filter(field -> holdsData(field) && field.trySetAccessible())
              .toList();
        }
      };

  /**
   * An object that is yet to be looked at.
   *
   * @param holder the class of the nearest object that holds it and is no container; or null
   */
  private record Found(Object object, @Nullable Class<?> holder) {}

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Found> waiting = new ArrayDeque<>();

  private BoundObjects() {}

  /** Throws or logs, as the settings say, for each object that is broken. */
  static void check(@Nullable Object root) {
    if (!GlobalSettings.isOff()) {
      BoundObjects walk = new BoundObjects();
      walk.add(root, null);
      while (!walk.waiting.isEmpty()) {
        walk.visit(walk.waiting.remove());
      }
    }
  }

  private static boolean holdsData(Field field) {
    return !field.getType().isPrimitive()
        && !Modifier.isTransient(field.getModifiers())
        && Stream.of(field.getDeclaredAnnotations())
            .noneMatch(each -> INJECTIONS.contains(each.annotationType().getSimpleName()));
  }

  private void add(@Nullable Object object, @Nullable Class<?> holder) {
    if (object != null && !(object instanceof String) && seen.add(object)) {
      waiting.add(new Found(object, holder));
    }
  }

  private void visit(Found found) {
    Object object = found.object();
    Class<?> type = object.getClass();
    if (Proxies.isProxy(type)) {
      return;
    }
    Updates.check(object);
    // A library's object may lead anywhere, as far as the whole application context.
    boolean isApplications =
        !Types.isJdks(type)
            && !type.isArray()
            && (found.holder() == null
                || Types.takesPart(type)
                || CodeOrigins.shareVendor(type, found.holder()));
    Class<?> holder = isApplications ? type : found.holder();
    for (Object element : elementsOf(object)) {
      add(element, holder);
    }
    for (Field field : isApplications ? DATA_FIELDS.get(type) : List.<Field>of()) {
      add(ReflectionUtils.getField(field, object), holder);
    }
  }

  /** Only the JDK's code is trusted to list elements, since a library's collection may be lazy. */
  private static Collection<?> elementsOf(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (object instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (object instanceof Map<?, ?> map && isJdksCode(map, "entrySet")) {
      return map.entrySet().stream()
          .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
          .toList();
    }
    return object instanceof Collection<?> all && isJdksCode(all, "iterator") ? all : List.of();
  }

  private static boolean isJdksCode(Object container, String listing) {
    Class<?> type = container.getClass();
    if (Types.isJdks(type)) {
      return true;
    }
    // One that the JDK has in an abstract class calls the subclass's code in turn.
    Method method = Types.resolve(type, listing, each -> each.getParameterCount() == 0);
    return method != null
        && Types.isJdks(method.getDeclaringClass())
        && !Modifier.isAbstract(method.getDeclaringClass().getModifiers());
  }
}
