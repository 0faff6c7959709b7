package org.typedcontracts.internal.call;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.neighbours.Proxies;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Duty;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.internal.thread.Steps;
import org.typedcontracts.internal.thread.UntrackedCalls;
import org.typedcontracts.internal.view.Types;

/**
 * A body, which knows the server. It takes the route that a call site has offered for this receiver
 * and this method; with no such offer the server is its own client.
 */
public final class ServerSite extends Site {
  private static final int SLOTS = 16;
  private static final @Nullable Steps[] NO_STEPS = new Steps[SLOTS];

  /** The linked code that has a site. */
  public interface Linkage {
    /** Makes a body's copy a constant. */
    void relink(ServerSite body, HotDispatch copy);
  }

  private final MemberName place;
  private final Phase phase;

  /** Whether this is a constructor that checks the invariant, if the object is of its class. */
  private final boolean completes;

  /** Null unless the site is linked in today's format, and so comes first in its method. */
  private final @Nullable Linkage linkage;

  /** The flags of the frames that this site opens. */
  int flags;

  /** The steps that calls took first here; and others, by their {@linkplain #slotOf slot}. */
  Steps first = Calls.OFFERING;

  @Nullable Steps[] others = NO_STEPS;

  /** This body's own copy of {@link Dispatch}, once it has taken hot steps. */
  @Nullable HotDispatch copy;

  private int rehearsals;

  /** The first class of receivers that {@link UntrackedCalls} knows of for this body. */
  private @Nullable Class<?> firstNoted;

  /**
   * How many more calls on other classes are noted while checking is off. The last note stands for
   * every class, since looking each one up would make a busy body much slower.
   */
  private int notesLeft = 100;

  /** For code that is not linked, or was linked in a released format. */
  public ServerSite(MemberName place, Phase phase) {
    this(place, phase, false, null);
  }

  /** For linked code. */
  public ServerSite(MemberName place, Phase phase, boolean completes, @Nullable Linkage linkage) {
    super(place.owner(), place.name(), place.descriptor());
    this.place = place;
    this.phase = phase;
    this.completes = completes;
    this.linkage = linkage;
  }

  /** A site with no receiver, at which nothing happens. */
  public static ServerSite idle(Class<?> holder) {
    ServerSite site = new ServerSite(new MemberName(holder, "", "()"), Phase.WHOLE);
    site.idle = holder;
    return site;
  }

  /** Notes that the woven code can return without running the body. Advice does so each time. */
  public void allowSkipping() {
    if (flags == 0) {
      flags = Frame.SKIPPABLE;
    }
  }

  /** The name of the method or constructor. */
  public MemberName place() {
    return place;
  }

  /** The method or constructor; null if reflection does not show it. */
  public @Nullable Executable member() {
    return memberOf(holder, false);
  }

  @Override
  public boolean ignores(@Nullable Object self) {
    if (GlobalSettings.isOff()) {
      skip(self);
      return true;
    }
    return isIdleFor(self);
  }

  /** Whether no clause is known to concern a receiver here. */
  public boolean isIdleFor(@Nullable Object self) {
    return (self == null ? holder : self.getClass()) == idle;
  }

  /** Notes that the body runs while checking is off. */
  public void skip(@Nullable Object self) {
    if (notesLeft > 0 && self != null && self.getClass() != firstNoted) {
      OutOfLine.noteUntracked(this, self.getClass());
    }
  }

  void noteUntracked(Class<?> receiver) {
    int left = notesLeft - 1;
    UntrackedCalls.note(place, left > 0 ? receiver : null);
    notesLeft = left;
    if (firstNoted == null && mayKeep(receiver)) {
      firstNoted = receiver;
    }
  }

  @Override
  public Frame open(@Nullable Object self) {
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : OutOfLine.open(this, stack, self);
  }

  static int slotOf(int offer, Class<?> receiver) {
    return (offer != 0 ? offer : System.identityHashCode(receiver)) & (SLOTS - 1);
  }

  /** Takes the route that the stack offers, or else the server's own. */
  Frame openAny(CallStack stack, @Nullable Object self) {
    // It is read first, since finding the route may load classes and so run other checked calls.
    int offer = stack.offer;
    stack.offer = 0;
    Route own = routeTo(self == null ? holder : self.getClass());
    if (own == null) {
      ignores(self); // The settings may just have been read, and be off.
      return Frame.NONE;
    }
    stack.tidy(place);
    if (offer == 0 && stack.mayHaveOfferInFrame()) {
      return openByOfferInFrame(stack, own, self);
    }
    Route route = own.offered(offer);
    Steps steps = route.steps(stack.settings());
    remember(steps);
    return steps.open(stack, self, flags);
  }

  private void remember(Steps steps) {
    if (!mayKeep(steps.receiver)) {
      return;
    }
    if (first == Calls.OFFERING || first.areFor(steps.offer, steps.receiver)) {
      first = steps;
    } else {
      @Nullable Steps[] table = others != NO_STEPS ? others : new Steps[SLOTS];
      table[slotOf(steps.offer, steps.receiver)] = steps;
      others = table;
    }
    if (linkage != null && copy == null && steps.getClass().isHidden()) {
      copy = HotCopies.ofDispatch();
    }
  }

  /** Counts a call that linked code has passed on without a constant copy, and returns the copy. */
  @Nullable HotDispatch rehearse() {
    HotDispatch made = copy;
    if (made != null && ++rehearsals == Heat.REHEARSALS && linkage != null) {
      linkage.relink(this, made);
    }
    return made;
  }

  /** The body's own frame then lasts, since it hides the offer from the calls that it makes. */
  private Frame openByOfferInFrame(CallStack stack, Route own, @Nullable Object self) {
    Executable body = own.pairing.member();
    Frame top = stack.top();
    Frame.Offer offer = top.offeredTo() == self ? top.offer() : null;
    Route route = null;
    if (offer instanceof Route.Checked checked && checked.covers(body)) {
      return Calls.stepsOf(new Duty.Unchecked(body)).open(stack, self, Frame.LASTS);
    } else if (offer instanceof Route offered && offered.pairing.body() == body) {
      // Other aspects may come before a body that is not linked, and Mockito before any.
      if (linkage != null && !offered.mayBeMocked) {
        offered.takesOfferAtOnce = true;
      }
      route = offered;
    } else if (stack.hasMetProxy && phase == Phase.WHOLE && self != null) {
      route = ProxyCalls.reaching(stack, body, self);
    }
    return route == null
        ? own.steps(stack.settings()).open(stack, self, flags)
        : route.steps(stack.settings()).open(stack, self, flags | Frame.LASTS);
  }

  /** A body that dispatch would not reach was called by {@code super}. */
  @Override
  @Nullable Route resolve(Class<?> receiver) {
    Executable member = member();
    if (member == null || (phase == Phase.END_OF_CONSTRUCTION && receiver != holder)) {
      return null;
    }
    if (Types.isVirtual(member)) {
      Route own = Routes.ofOwnClient(receiver, member);
      if (own.pairing.body() == member) {
        return own;
      }
    } else if (member instanceof Method && Proxies.isProxy(receiver)) {
      return Routes.of(receiver, holder, member, phase);
    }
    return Routes.ofExactly(receiver, member, phase, completes && receiver == holder);
  }
}
