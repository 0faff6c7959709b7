package org.typedcontracts.internal.search;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.Oracle;
import org.typedcontracts.internal.trial.Trial;

/** What all runs of one search share: its methods, and the core's judges for them. */
final class Stage {
  private record Key(Class<?> server, @Nullable Executable member, boolean isNew) {}

  final Question question;
  final Watchdog watchdog;
  final Map<Method, Operation> operations = new LinkedHashMap<>();
  private final Map<Key, Trial> trials = new LinkedHashMap<>();

  Stage(Question question, Watchdog watchdog) {
    this.question = question;
    this.watchdog = watchdog;
    for (Method method : Operation.methodsOf(question.client())) {
      if (!question.excluded().contains(method.getName())) {
        operations.put(method, new Operation(question.client(), question.origin(), method));
      }
    }
  }

  Operation operation(Method method) {
    return Objects.requireNonNull(operations.get(method));
  }

  Trial ofCall(Class<?> server, Method method) {
    return trials.computeIfAbsent(
        new Key(server, method, false), key -> new Trial(question.client(), server, method));
  }

  Trial ofMaker(Executable maker) {
    Class<?> owner = maker.getDeclaringClass();
    return trials.computeIfAbsent(
        new Key(owner, maker, false), key -> new Trial(owner, owner, maker));
  }

  /** For the invariants of a new object, as the client sees it if it is a server. */
  Trial ofNew(Class<?> made, @Nullable Executable maker) {
    return trials.computeIfAbsent(
        new Key(made, maker, true),
        key ->
            Trial.ofNew(
                question.client().isAssignableFrom(made) ? question.client() : made, made, maker));
  }

  /** The judges of a method so far, one for each class of server. */
  Stream<Oracle> oraclesOf(Method method) {
    return trials.entrySet().stream()
        .filter(each -> method.equals(each.getKey().member()))
        .map(each -> each.getValue().oracle());
  }
}
