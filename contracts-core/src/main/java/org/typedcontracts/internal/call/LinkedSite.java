package org.typedcontracts.internal.call;

import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.Handles;
import org.typedcontracts.internal.plan.Check;
import org.typedcontracts.internal.plan.Invocation;
import org.typedcontracts.internal.plan.Plan;
import org.typedcontracts.internal.settings.Epoch;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.Untracked;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * The targets of a site's {@code invokedynamic} instructions. They begin as calls of the same code
 * that advice runs. A site that gets hot gains {@link Shortcuts}, until the settings change.
 */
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

  /** The slow targets for one signature, which many sites share. The first takes the site. */
  private record Slow(MethodHandle enter, MethodHandle exit) {
    static Slow of(MethodType member) {
      MethodType onEntry =
          member.insertParameterTypes(0, Ticket.class, Object.class).changeReturnType(void.class);
      return new Slow(
          Handles.boxing(ENTER, onEntry.insertParameterTypes(0, LinkedSite.class)),
          member.returnType() == void.class
              ? Handles.boxing(insertArguments(EXIT, 0, (Object) null), onEntry)
              : Handles.boxing(EXIT, onEntry.insertParameterTypes(0, member.returnType())));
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

  /** While checking is off, the classes of the receivers that {@link Untracked} knows of. */
  private final List<Class<?>> noted = new ArrayList<>();

  /** For a member whose parameters and result are each primitive or {@code Object}. */
  public LinkedSite(Site site, MethodType member) {
    this.site = site;
    this.member = member;
    slow = SLOW.computeIfAbsent(member, Slow::of);
    open = new MutableCallSite(OPEN.bindTo(this));
    enter = new MutableCallSite(slow.enter().bindTo(this));
    exit = new MutableCallSite(slow.exit());
  }

  /** The call site for an instruction's name. */
  public CallSite callSite(String step, MethodType type) {
    return switch (step) {
      case "open" -> open;
      case "enter" -> enter;
      case "exit" -> exit;
      case "threw" -> new ConstantCallSite(Handles.boxing(THREW, type));
      default -> throw new IllegalArgumentException(step);
    };
  }

  Ticket slowOpen(@Nullable Object self) {
    Epoch now = GlobalSettings.epoch();
    if (now != epoch) {
      cool();
    }
    if (now.off()) {
      skip(now, self);
      return Frame.NONE;
    }
    if (shortcuts == null && ++calls > CALLS_UNTIL_HOT) {
      learn(now, null);
    }
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : site.frame(stack);
  }

  void slowEnter(Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    Frame frame = (Frame) ticket;
    if (frame == Frame.NONE) {
      return;
    }
    List<Shortcut> known = shortcuts;
    Epoch now = epoch;
    if (known != null
        && now != null
        && known.size() < MAX_SHORTCUTS
        && frame.stack.followsGlobalSettings()
        && !now.settings().audits()) {
      Shortcut shortcut = site.shortcut(frame.stack, self);
      if (shortcut != null && site.mayKeep(shortcut.receiver()) && !known.contains(shortcut)) {
        // Outside the lock, since it loads clauses.
        shortcut.route().setUp(now.settings());
        learn(now, shortcut);
      }
    }
    site.enter(frame, new Invocation(self, arguments, site instanceof ServerSite));
  }

  static void slowExit(
      @Nullable Object result, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket != Frame.NONE) {
      Exits.returned((Frame) ticket, result, arguments);
    }
  }

  static void slowThrew(
      Throwable thrown, Ticket ticket, @Nullable Object self, @Nullable Object[] arguments) {
    if (ticket != Frame.NONE) {
      Exits.threw((Frame) ticket, thrown, arguments);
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
        Untracked.note(site.place, null);
      }
      link(
          now,
          List.of(),
          distinguishes
              ? Shortcuts.untracked(
                  noted, OPEN.bindTo(this).asType(methodType(Frame.class, Object.class)))
              : Shortcuts.untracked(List.of(), null));
    }
  }

  private synchronized void learn(Epoch now, @Nullable Shortcut more) {
    List<Shortcut> all = new ArrayList<>(Objects.requireNonNullElse(shortcuts, List.of()));
    if (now == epoch && (more == null ? shortcuts == null : !all.contains(more) && all.add(more))) {
      List<Class<?>> idle =
          all.stream()
              .filter(each -> each.kind() == Shortcut.Kind.IDLE)
              .<Class<?>>map(Shortcut::receiver)
              .toList();
      link(now, all, Shortcuts.untracked(idle, handles().open()));
    }
  }

  /** The first shortcut is tried first. */
  private void link(Epoch now, List<Shortcut> all, MethodHandle opening) {
    Shortcuts handles = handles();
    MethodHandle entering = onFrames(slow.enter().bindTo(this));
    MethodHandle exiting = handles.ifOwing(onFrames(slow.exit()));
    Set<Check> checks = new LinkedHashSet<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Shortcut shortcut = all.get(i);
      if (shortcut.kind() != Shortcut.Kind.IDLE) {
        SetUp setUp = shortcut.route().setUp(now.settings());
        entering = handles.enter(shortcut, setUp, entering);
        if (shortcut.kind() != Shortcut.Kind.OFFER) {
          checks.addAll(List.of(setUp.lenient(), setUp.check()));
        }
      }
    }
    for (Check check : checks) {
      if (check instanceof Plan plan && plan.checksExit) {
        exiting = handles.exit(plan, exiting);
      }
    }
    exit.setTarget(handles.ifTrackedOnExit(exiting).asType(exit.type()));
    enter.setTarget(handles.ifTrackedOnEntry(entering).asType(enter.type()));
    open.setTarget(now.lasts().guardWithTest(opening.asType(open.type()), OPEN.bindTo(this)));
    shortcuts = List.copyOf(all);
  }

  private Shortcuts handles() {
    return new Shortcuts(site, member, site instanceof ServerSite);
  }

  private static MethodHandle onFrames(MethodHandle handle) {
    MethodType type = handle.type();
    return handle.asType(
        type.changeParameterType(type.parameterList().indexOf(Ticket.class), Frame.class));
  }
}
