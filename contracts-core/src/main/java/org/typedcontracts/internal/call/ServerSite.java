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
 private static final ClassTable<Boolean> NONE_NOTED = new ClassTable<>();

  private final MemberName place;
  private final Phase phase;

  /** Whether this is a constructor that checks the invariant, if the object is of its class. */
  private final boolean completes;

  /** Whether linked code runs this site before anything else in the method. */
  private final boolean comesFirst;

  /** The flags of the frames that this site opens. */
 private int flags;

  /** The steps that calls took first here; and others, by their {@link #slotOf slot}. */
  private Steps first = Calls.OFFERING;

  private Steps @Nullable [] others;

  /** The first class of receivers that {@link UntrackedCalls} knows of for this body, and all. */
  private @Nullable Class<?> firstNoted;

  private ClassTable<Boolean> noted = NONE_NOTED;

  /** For code that is not linked, or was linked in a released format. */
  public ServerSite(MemberName place, Phase phase) {
    this(place, phase, false, false);
  }

  private ServerSite(MemberName place, Phase phase, boolean completes, boolean comesFirst) {
    super(place.owner(), place.name(), place.descriptor());
    this.place = place;
    this.phase = phase;
    this.completes = completes;
    this.comesFirst = comesFirst;
  }

  /** For linked code. */
  public static ServerSite linked(MemberName place, Phase phase, boolean completes) {
    return new ServerSite(place, phase, completes, true);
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
    return memberOf(holder);
  }

  @Override
  public boolean ignores(@Nullable Object self) {
    if (GlobalSettings.isOff()) {
      if (self != null && self.getClass() != firstNoted) {
        OutOfLine.noteUntracked(this, self.getClass());
      }
      return true;
    }
    return (self == null ? holder : self.getClass()) == idle;
  }

  void noteUntracked(Class<?> receiver) {
    if (!noted.contains(receiver)) {
      noteFirstUntracked(receiver);
    }
  }

  private void noteFirstUntracked(Class<?> receiver) {
    UntrackedCalls.note(place, receiver);
    if (mayKeep(receiver)) {
      noted = noted.with(receiver, true);
      firstNoted = firstNoted == null ? receiver : firstNoted;
    }
  }

  /** Opens and enters a call with at most one argument, which is the bits or the reference. */
  public Frame begin(@Nullable Object self, long bits, @Nullable Object reference) {
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : OutOfLine.begin(this, stack, self, bits, reference);
  }

  Frame begin(CallStack stack, @Nullable Object self, long bits, @Nullable Object reference) {
    Steps steps = knownSteps(stack, self);
    return steps != null
        ? steps.begin(stack, self, flags, bits, reference)
        : Calls.enter(OutOfLine.openAny(this, stack, self).with(bits, reference));
  }

  @Override
  public Frame open(@Nullable Object self) {
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : OutOfLine.open(this, stack, self);
  }

  Frame open(CallStack stack, @Nullable Object self) {
    Steps steps = knownSteps(stack, self);
    return steps != null ? steps.open(stack, self, flags) : OutOfLine.openAny(this, stack, self);
  }

  /** The steps that {@link #openAny} would choose, if it has chosen them for such a call before. */
  private @Nullable Steps knownSteps(CallStack stack, @Nullable Object self) {
    int offer = stack.offer;
    Class<?> receiver = self == null ? holder : self.getClass();
    Steps steps = first;
    if (!steps.areFor(offer, receiver)) {
      Steps[] table = others;
      steps = table == null ? null : table[slotOf(offer, receiver)];
    }
    if (steps == null
        || !steps.areFor(offer, receiver)
        || steps.settings != stack.settings()
        || !stack.isTidy()
        || (offer == 0 && mayHaveOfferInFrame(stack))) {
      return null;
    }
    stack.offer = 0;
    return steps;
  }

  private static int slotOf(int offer, Class<?> receiver) {
    return (offer != 0 ? offer : System.identityHashCode(receiver)) & (SLOTS - 1);
  }

  private static boolean mayHaveOfferInFrame(CallStack stack) {
    return stack.top().offer() != null || stack.hasMetProxy;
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
    if (offer == 0 && mayHaveOfferInFrame(stack)) {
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
      Steps[] table = others != null ? others : new Steps[SLOTS];
      table[slotOf(steps.offer, steps.receiver)] = steps;
      others = table;
    }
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
      if (comesFirst && !offered.mayBeMocked ) {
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
