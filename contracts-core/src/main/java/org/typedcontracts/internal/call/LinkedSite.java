package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.insertArguments;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Ending;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.settings.Epoch;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Role;
import org.typedcontracts.internal.thread.UntrackedCalls;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * The targets of a site's {@code invokedynamic} instructions. They begin as calls of the same code
 * that advice runs. A site that gets hot gains {@link Shortcuts}, until the settings change.
 */
@SuppressWarnings("ReferenceEquality") // Each epoch is one object.
public final class LinkedSite {
  /** Tests lower it, so that every kind of call takes its shortcut. */
  private static final int CALLS_UNTIL_HOT =
      Integer.getInteger("org.typedcontracts.internal.hot", 500);

  private static final int MAX_SHORTCUTS = 8;
  private static final MethodHandles.Lookup OWN = MethodHandles.lookup();
  private static final MethodHandle OPEN = Handles.find(OWN, "slowOpen");
  private static final MethodHandle ENTER = Handles.find(OWN, "slowEnter");
  private static final MethodHandle EXIT = Handles.find(OWN, "slowExit");
  private static final MethodHandle THREW = Handles.find(OWN, "slowThrew");

  /**
   * The slow targets for one signature, which many sites share; the first takes the site. Inlined,
   * they would make every checked method too large to be inlined itself.
   */
  private record Slow(MethodHandle enter, MethodHandle exit, MethodHandle threw) {
    static Slow of(MethodType member) {
      MethodType onEntry =
          member.insertParameterTypes(0, Ticket.class, Object.class).changeReturnType(void.class);
      return new Slow(
          target(ENTER, onEntry.insertParameterTypes(0, LinkedSite.class)),
          member.returnType() == void.class
              ? target(insertArguments(EXIT, 0, (Object) null), onEntry)
              : target(EXIT, onEntry.insertParameterTypes(0, member.returnType())),
          target(THREW, onEntry.insertParameterTypes(0, Throwable.class)));
    }

    private static MethodHandle target(MethodHandle method, MethodType type) {
      return Handles.outOfLine(Handles.boxing(method, type));
    }
  }

  private static final Map<MethodType, Slow> SLOW = new ConcurrentHashMap<>();

  private final Site site;
  private final MethodType member;
  private final Slow slow;
  private final MutableCallSite open;
  private final MutableCallSite enter;
  private final MutableCallSite exit;

  /** What the targets were made for. It is written after them. */
  private volatile @Nullable Epoch epoch;

  /** Racy; a lost count only delays the shortcuts. */
  private int calls;

  /** Null until the site is hot. */
  private volatile @Nullable List<Shortcut> shortcuts;

  /** While checking is off, the classes of the receivers that {@link UntrackedCalls} knows of. */
  private final List<Class<?>> noted = new ArrayList<>();

  /** Every role that a shortcut has put into a frame, which may outlast the shortcut. */
  private final Set<Role> numbered = new HashSet<>();

  /** For a member whose parameters and result are each primitive or {@code Object}. */
  public LinkedSite(Site site, MethodType member) {
    this.site = site;
    this.member = member;
    if (site instanceof ServerSite body) {
      body.isLinked = true;
    }
    slow = SLOW.computeIfAbsent(member, Slow::of);
    open = new MutableCallSite(OPEN.bindTo(this));
    enter = new MutableCallSite(slow.enter().bindTo(this));
    exit = new MutableCallSite(slow.exit());
  }

  /** The call site for an instruction's name. */
  public CallSite callSite(String step) {
    return switch (step) {
      case "open" -> open;
      case "enter" -> enter;
      case "exit" -> exit;
      case "threw" -> new ConstantCallSite(slow.threw());
      default -> throw new IllegalArgumentException(step);
    };
  }

  Ticket slowOpen(@Nullable Object self) {
    Epoch now = GlobalSettings.epoch();
    if (now != epoch) {
      cool();
    }
    if (now.off()) {
      // A hot call site may have made its offer just before checking was switched off.
      CallStack.current().withdrawOffer();
      skip(now, self);
      return Frame.NONE;
    }
    if (shortcuts == null && ++calls > CALLS_UNTIL_HOT) {
      learn(now, null);
    }
    if (site.trustsTheJdk && HotSteps.isJdks(self)) {
      return Frame.NONE;
    }
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : stack.next(site.body());
  }

  void slowEnter(Ticket ticket, @Nullable Object self, @Nullable Object[] arguments)
      throws Throwable {
    if (ticket.index == 0) {
      return;
    }
    Frame frame = (Frame) ticket;
    if (shortcuts != null && learns(frame, self)) {
      // This call is the first to take the new shortcut.
      frame.reinstate();
      enter
          .getTarget()
          .asSpreader(Object[].class, arguments.length)
          .invoke(ticket, self, arguments);
    } else {
      site.enter(frame, new Invocation(self, arguments, site instanceof ServerSite));
    }
  }

  private boolean learns(Frame frame, @Nullable Object self) {
    List<Shortcut> known = shortcuts;
    Epoch now = epoch;
    if (known == null
        || now == null
        || known.size() >= MAX_SHORTCUTS
        || now.audits()
        || !frame.stack.followsGlobalSettings()
        || (self != null && !site.mayKeep(self.getClass()))) {
      return false;
    }
    // Loading classes may run checked code, which would take the offer away.
    int mode = frame.stack.mode;
    Shortcut shortcut = site.shortcut(frame, self);
    boolean isNew = shortcut != null && !known.contains(shortcut);
    if (shortcut != null && isNew) {
      // Outside the lock, since it loads clauses.
      shortcut.route().setUp(now.settings());
      learn(now, shortcut);
    }
    frame.stack.mode = mode;
    return isNew && now == epoch;
  }

  static void slowExit(
      @Nullable Object result, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket.index != 0) {
      Exits.check((Frame) ticket, Ending.returning(result), arguments);
      ((Frame) ticket).close();
    }
  }

  static void slowThrew(
      Throwable thrown, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket == Frame.OFFERED) {
      CallStack.current().withdrawOffer(); // The body may not have been reached.
    } else if (ticket != Frame.NONE) {
      try {
        Exits.checkThrown((Frame) ticket, thrown, arguments);
      } finally {
        ((Frame) ticket).close();
      }
    }
  }

  private synchronized void cool() {
    Epoch now = GlobalSettings.epoch();
    if (now != epoch) {
      if (shortcuts != null) {
        open.setTarget(OPEN.bindTo(this));
        enter.setTarget(slow.enter().bindTo(this));
        exit.setTarget(slow.exit());
      }
      shortcuts = null;
      noted.clear();
      calls = 0;
      epoch = now;
    }
  }

  /** A body with a receiver stops looking once it has seen too many classes to tell them apart. */
  private void skip(Epoch now, @Nullable Object self) {
    Class<?> receiver = self != null && site.body() != null ? self.getClass() : null;
    if (receiver != null) {
      ((ServerSite) site).noteUntracked(receiver);
    }
    if (++calls <= CALLS_UNTIL_HOT) {
      return;
    }
    synchronized (this) {
      if (now != epoch) {
        return;
      }
      boolean distinguishes =
          receiver != null && noted.size() < MAX_SHORTCUTS && site.mayKeep(receiver);
      if (distinguishes) {
        noted.add(receiver);
      } else if (receiver != null) {
        UntrackedCalls.note(site.place, null);
      }
      link(
          now,
          List.of(),
          distinguishes ? Shortcuts.untracked(noted, OPEN.bindTo(this)) : Shortcuts.untracked());
    }
  }

  private synchronized void learn(Epoch now, @Nullable Shortcut more) {
    List<Shortcut> all = new ArrayList<>(Objects.requireNonNullElse(shortcuts, List.of()));
    if (now == epoch && (more == null ? shortcuts == null : !all.contains(more) && all.add(more))) {
      link(now, List.copyOf(all), null);
    }
  }

  private void link(Epoch now, List<Shortcut> all, @Nullable MethodHandle whileOff) {
    Shortcuts handles = new Shortcuts(site, member, all, now.settings());
    MethodHandle entering = handles.enter(slow.enter().bindTo(this));
    MethodHandle opening = whileOff != null ? whileOff : handles.open();
    numbered.addAll(handles.roles());
    exit.setTarget(handles.exit(slow.exit()));
    enter.setTarget(entering);
    open.setTarget(now.lasts().guardWithTest(opening, OPEN.bindTo(this)));
    shortcuts = all;
  }
}
