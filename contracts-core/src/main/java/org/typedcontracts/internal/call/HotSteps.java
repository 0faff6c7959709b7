package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Failure;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.CallStacks;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.runtime.v2.Served;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * The small methods that {@link Shortcuts} puts together. What is constant comes first. They cast
 * their tickets themselves, since the JIT drops such a cast and keeps that of a handle.
 */
final class HotSteps {
  private static final Map<String, MethodHandle> HANDLES = new ConcurrentHashMap<>();

  private HotSteps() {}

  /** One of these methods, with its first arguments. */
  static MethodHandle step(String name, @Nullable Object... constants) {
    return insertArguments(
        HANDLES.computeIfAbsent(name, key -> Handles.find(MethodHandles.lookup(), key)),
        0,
        constants);
  }

  static Ticket none() {
    return Frame.NONE;
  }

  static boolean isOf(Class<?> receiver, @Nullable Object self) {
    return self != null && self.getClass() == receiver;
  }

  static boolean isJdks(@Nullable Object self) {
    return self != null && self.getClass().getClassLoader() == null;
  }

  static boolean isThread(long id) {
    return CallStacks.isCurrent(id);
  }

  static CallStack guess() {
    return CallStacks.guess();
  }

  static boolean isCurrent(CallStack stack) {
    return stack.isCurrent();
  }

  static CallStack find(CallStack guessed) {
    return CallStacks.find();
  }

  static boolean isSuspended(CallStack stack) {
    return stack.isSuspended();
  }

  static boolean isReady(CallStack stack) {
    return stack.isReady();
  }

  static boolean isRunning(CallStack stack) {
    return stack.mode == CallStack.RUNNING;
  }

  static Ticket offer(int mode, CallStack stack) {
    stack.mode = mode;
    return Frame.OFFERED;
  }

  static Ticket spare(CallStack stack) {
    return stack.spare();
  }

  static Ticket next(Site site, CallStack stack) {
    return stack.next(site.body());
  }

  static boolean isUntracked(Ticket ticket) {
    return ticket == Frame.NONE;
  }

  static boolean hasNoFrame(Ticket ticket) {
    return ticket == Frame.OFFERED || ticket == Frame.NONE;
  }

  static boolean followsGlobalSettings(Ticket ticket) {
    return ((Frame) ticket).stack.followsGlobalSettings();
  }

  static boolean isCallOn(Class<?> receiver, Ticket ticket, @Nullable Object self) {
    return isOf(receiver, self) && followsGlobalSettings(ticket);
  }

  static boolean isOffered(Class<?> receiver, int mode, Ticket ticket, Object self) {
    return ((Frame) ticket).stack.mode == mode && isCallOn(receiver, ticket, self);
  }

  static boolean findsOffer(
      Class<?> receiver, @Nullable Route route, ServerSite site, Ticket ticket, Object self) {
    Frame frame = (Frame) ticket;
    return frame.stack.mode == CallStack.RUNNING
        && isCallOn(receiver, ticket, self)
        && site.offer(frame, self) == route;
  }

  static void openOffer(Route route, Ticket ticket, Object self) {
    ((Frame) ticket).openOffer(route, self);
  }

  static @Nullable Object offerThroughProxy(ClientSite site, Ticket ticket, Object proxy) {
    return ProxyCalls.offer((Frame) ticket, site, proxy);
  }

  static void checkTarget(
      ClientSite site, Object target, Ticket ticket, Object proxy, @Nullable Object[] arguments) {
    ClientSite.checkHere(
        (Frame) ticket,
        site.route(target.getClass()),
        target,
        new Invocation(proxy, arguments, false));
  }

  static void announce(Route.Checked checked, Ticket ticket, Object self) {
    checked.announce((Frame) ticket, self);
  }

  static void beginEntry(Ticket ticket, @Nullable Object self) {
    CallStack stack = ((Frame) ticket).stack;
    ((Frame) ticket).object = self;
    stack.depth = ticket.index;
    stack.mode = CallStack.CHECKING;
  }

  static boolean skips(SetUp setUp, Ticket ticket, @Nullable Object self) {
    return setUp.skips(self);
  }

  static boolean isNested(Ticket ticket) {
    return ticket.index > 1;
  }

  static boolean isReentered(Ticket ticket) {
    return ((Frame) ticket).isReentered();
  }

  static void reserve(int slots, Ticket ticket) {
    ticket.reserve(slots);
  }

  static void proceed(int number, Ticket ticket) {
    ((Frame) ticket).number = number;
    ((Frame) ticket).stack.mode = CallStack.RUNNING;
  }

  static void failedOnEntry(
      Plan plan,
      boolean skippable,
      Failure failure,
      Ticket ticket,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    Frame frame = (Frame) ticket;
    try {
      frame.proceed(plan.failedOnEntry(failure, frame, new Invocation(self, arguments, skippable)));
    } catch (Served served) {
      frame.stack.mode = frame.index;
      frame.close();
      throw served;
    }
  }

  static boolean isOffer(Ticket ticket) {
    return ((Frame) ticket).isOffer();
  }

  static void close(Ticket ticket) {
    ((Frame) ticket).close();
  }

  static boolean endsAs(int number, Ticket ticket) {
    return ((Frame) ticket).number == number && ((Frame) ticket).isTidy();
  }

  static boolean hasNumber(int number, Ticket ticket) {
    return ((Frame) ticket).number == number;
  }

  static void beginExit(Ticket ticket) {
    ((Frame) ticket).number = 0;
    ((Frame) ticket).stack.mode = CallStack.CHECKING;
  }

  static void beginExitAtCallSite(Ticket ticket) {
    ((Frame) ticket).beginExit();
  }

  static void finish(Ticket ticket) {
    ((Frame) ticket).finish();
  }

  static void failedOnExit(
      Plan plan,
      Failure failure,
      @Nullable Object result,
      Ticket ticket,
      @Nullable Object self,
      @Nullable Object[] arguments) {
    plan.failedOnExit(
        failure, (Frame) ticket, new Invocation(self, arguments, false), Ending.returning(result));
    finish(ticket);
  }
}
