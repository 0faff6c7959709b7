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
import org.typedcontracts.internal.thread.UntrackedCalls;
import org.typedcontracts.internal.view.Types;

/**
 * A body, which knows the server. It takes the route that a call site has offered for this receiver
 * and this method; with no such offer the server is its own client.
 */
public final class ServerSite extends Site {
  private static final ClassTable<Boolean> NONE_NOTED = new ClassTable<>();

  private final MemberName place;
  private final Phase phase;

  /** Whether this is a constructor that checks the invariant, if the object is of its class. */
  private final boolean completes;

  /** Whether linked code runs this site before anything else in the method. */
  private final boolean comesFirst;

  /** Whether the woven code can return without running the body. Advice sets it on every call. */
  public boolean isSkippable;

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
        noteUntracked(self.getClass());
      }
      return true;
    }
    return (self == null ? holder : self.getClass()) == idle;
  }

  private void noteUntracked(Class<?> receiver) {
    if (noted.find(receiver) == null) {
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

  @Override
  public Frame begin(@Nullable Object self, long bits, @Nullable Object reference) {
    Frame frame = open(self);
    return frame.index == 0 ? frame : Calls.enter(frame.with(bits, reference));
  }

  @Override
  public Frame open(@Nullable Object self) {
    CallStack stack = CallStack.current();
    return stack.isSuspended() ? Frame.NONE : open(stack, self);
  }

  private Frame open(CallStack stack, @Nullable Object self) {
    // It is read first, since finding the route may load classes and so run other checked calls.
    int offer = stack.offer;
    stack.offer = 0;
    Route own = routeTo(self == null ? holder : self.getClass());
    if (own == null) {
      ignores(self); // The settings may just have been read, and be off.
      return Frame.NONE;
    }
    Frame top = stack.tidy(place);
    Frame frame =
        offer == 0 && self != null && (top.offer() != null || stack.hasMetProxy)
            ? openByOfferInFrame(stack, own, self)
            : Calls.open(stack, offer == 0 ? own : own.offered(offer), self, false);
    if (isSkippable && frame.index > 0) {
      frame.isSkippable = true;
    }
    return frame;
  }

  /** The body's own frame then lasts, since it hides the offer from the calls that it makes. */
  private Frame openByOfferInFrame(CallStack stack, Route own, Object self) {
    Executable body = own.pairing.member();
    Frame top = stack.top();
    Frame.Offer offer = top.offeredTo() == self ? top.offer() : null;
    if (offer instanceof Route.Checked checked && checked.covers(body)) {
      return stack.spare().prepare(self, new Duty(body));
    }
    if (offer instanceof Route offered && offered.pairing.body() == body) {
      // Other aspects may come before a body that is not linked, and Mockito before any.
      if (comesFirst && !offered.mayBeMocked) {
        offered.takesOfferAtOnce = true;
      }
      return Calls.open(stack, offered, self, true);
    }
    Route reaching =
        stack.hasMetProxy && phase == Phase.WHOLE ? ProxyCalls.reaching(stack, body, self) : null;
    return Calls.open(stack, reaching == null ? own : reaching, self, reaching != null);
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
