package org.typedcontracts.internal.neighbours;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.neighbours.LibraryCall.Way;
import org.typedcontracts.internal.thread.RestingObjects;
import org.typedcontracts.internal.view.Types;

/**
 * The rule for an object that is made first and filled in afterwards. A filler is a library that
 * comes by reflection, a handle or a generated accessor, or a class that a processor has generated.
 * No framework is known by its name.
 */
public final class Fillers {
  private Fillers() {}

  /**
   * Judges a call that has found an invariant false, and notes the object if it is being filled. A
   * filler may come through a static factory or a private method, since neither is a checked call.
   *
   * @param callers the frames below the member, innermost first, with those that the JVM hides
   * @return null if no filler excuses it
   */
  public static @Nullable Excuse excuseFor(
      Object object, Executable member, List<StackFrame> callers, RestingObjects resting) {
    Class<?> type = object.getClass();
    boolean isMade = member instanceof Constructor;
    Executable called = member;
    int own = 0;
    for (; own < callers.size(); own++) {
      Method method = BeanMembers.ownMethodIn(callers.get(own), type);
      if (method == null
          || !(isMade ? BeanMembers.isFactory(method, type) : BeanMembers.isPrivate(method))) {
        break;
      }
      called = isMade ? member : method;
    }
    Excuse excuse =
        judge(object, called, beyondProxies(called, callers.subList(own, callers.size())), resting);
    // A private callback has no exit of its own to check, and may have more to do after this call.
    return own > 0 && excuse != null && !excuse.coversExit() ? Excuse.IF_FOUND_BROKEN : excuse;
  }

  private static @Nullable Excuse judge(
      Object object, Executable member, List<StackFrame> frames, RestingObjects resting) {
    Class<?> type = object.getClass();
    LibraryCall call = LibraryCall.of(frames, type);
    Integer filledOn = resting.occasionOfFilling(object);
    if (call == null) {
      return filledOn == null ? null : inApplicationsCall(member, frames, type);
    }
    Excuse excuse =
        member instanceof Method method
            ? inLibrarysCall(method, call, filledOn)
            : call.way() != Way.DIRECT && BeanMembers.leavesRoom((Constructor<?>) member)
                ? Excuse.WHOLE_CALL
                : null;
    // A getter is no sign of filling: the library may as well be reading a broken object.
    if (excuse != null
        && excuse.mayBreak()
        && !(member instanceof Method method && BeanMembers.isGetter(method))) {
      resting.noteFilled(object, call.occasion());
    }
    return excuse;
  }

  private static @Nullable Excuse inLibrarysCall(
      Method method, LibraryCall call, @Nullable Integer filledOn) {
    if ((call.way() != Way.DIRECT && BeanMembers.isSetter(method))
        || (call.way() == Way.GENERATED && BeanMembers.servesGeneratedMapper(method))) {
      return Excuse.WHOLE_CALL;
    }
    Purpose purpose = call.purpose();
    boolean isBeingLoaded =
        purpose == Purpose.LOADING
            || (purpose == Purpose.UNKNOWN && filledOn != null && filledOn == call.occasion());
    if (!isBeingLoaded) {
      return null;
    }
    // Such a method is a setter by an annotation, like @JsonAnySetter or @Inject.
    boolean takesData =
        purpose == Purpose.LOADING
            && call.way() != Way.DIRECT
            && !BeanMembers.isNamedLikeCallback(method)
            && (method.getParameterCount() == 1
                || (method.getParameterCount() > 1 && hasForeignAnnotation(method)));
    if (takesData || BeanMembers.isGetter(method) || BeanMembers.identifies(method)) {
      return Excuse.WHOLE_CALL;
    }
    return BeanMembers.mayEndLoading(method) ? Excuse.ENTRY_ONLY : Excuse.IF_FOUND_BROKEN;
  }

  private static boolean hasForeignAnnotation(Method method) {
    return Stream.of(method.getDeclaredAnnotations())
        .anyMatch(
            each -> !each.annotationType().getName().startsWith(Blame.class.getPackageName()));
  }

  /**
   * The application's code may run for a filler, as a parent's setter does that completes its
   * children, or a deserializer of its own.
   */
  private static @Nullable Excuse inApplicationsCall(
      Executable member, List<StackFrame> frames, Class<?> type) {
    Predicate<StackFrame> isOwn =
        frame -> LibraryCall.isProbablyApplications(frame.getDeclaringClass(), type);
    Purpose purpose =
        Purpose.of(
            frames.stream()
                .filter(frame -> !CodeOrigins.isApplications(frame.getDeclaringClass(), type)));
    int end =
        LibraryCall.skip(
            frames,
            0,
            isOwn.or(
                frame ->
                    Types.isJdks(frame.getDeclaringClass())
                        && !CodeOrigins.isReflection(frame.getDeclaringClass())));
    LibraryCall outer = end == 0 ? null : LibraryCall.of(frames.subList(end, frames.size()), type);
    Way way = outer == null ? Way.DIRECT : outer.way();
    boolean inSetter =
        way == Way.REFLECTIVE && BeanMembers.isNamedLikeSetter(frames.get(end - 1).getMethodName());
    boolean isFilling =
        purpose == Purpose.LOADING
            || (purpose == Purpose.UNKNOWN && (inSetter || way == Way.GENERATED));
    if (!isFilling) {
      return null;
    }
    boolean inCallback = way == Way.REFLECTIVE && !inSetter;
    return !inCallback && member instanceof Method method && BeanMembers.isSetter(method)
        ? Excuse.WHOLE_CALL
        : Excuse.IF_FOUND_BROKEN;
  }

  /**
   * A proxy passes a call on by reflection too. The caller is then whoever has called the proxy.
   */
  private static List<StackFrame> beyondProxies(Executable member, List<StackFrame> callers) {
    int beyond = 0;
    for (int i = 0; member instanceof Method && i < callers.size(); i++) {
      StackFrame frame = callers.get(i);
      if (frame.getMethodName().equals(member.getName())) {
        if (!CodeOrigins.isBytecodeOnly(frame) && !Proxies.isProxy(frame.getDeclaringClass())) {
          break;
        }
        beyond = i + 1;
      }
    }
    return callers.subList(beyond, callers.size());
  }
}
