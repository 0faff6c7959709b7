package org.typedcontracts.linked.v2;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.typedcontracts.internal.call.LinkedSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.CallStack;
import org.typedcontracts.internal.thread.Frame;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.runtime.v2.Ticket;

/**
 * Links the instructions that {@code contracts-linker} puts in the place of advice. Each site has
 * four, in which every reference of the member's is an {@code Object}:
 *
 * <pre>{@code
 * Ticket open(Object self)
 * void enter(Ticket ticket, Object self, P... arguments)
 * void exit(R result, Ticket ticket, Object self, P... arguments)
 * void threw(Throwable thrown, Ticket ticket, Object self, P... arguments)
 * }</pre>
 *
 * <p>{@code exit} has no result for a void member. {@code threw} follows any throwable but {@code
 * Served} from {@code enter}, the call or {@code exit}, after the ticket's index has been written
 * to the mode of its status.
 */
public final class Links {
  private static final Pattern REFERENCE = Pattern.compile("\\[*L[^;]*;|\\[+.");

  private record Key(String kind, Class<?> owner, String name, String descriptor) {}

  private static final ClassValue<Map<Key, LinkedSite>> SITES =
      new ClassValue<>() {
        @Override
        protected Map<Key, LinkedSite> computeValue(Class<?> holder) {
          return new ConcurrentHashMap<>();
        }
      };

  private Links() {}

  /**
   * The bootstrap method. All calls of one method in a class share a site.
   *
   * @param kind {@code call} or {@code body}; for a constructor {@code precondition}, {@code
   *     constructor} or {@code constructed}
   * @param owner at a call, the receiver's static type; otherwise the caller's class
   */
  public static CallSite link(
      MethodHandles.Lookup caller,
      String step,
      MethodType type,
      String kind,
      Class<?> owner,
      String name,
      String descriptor) {
    Class<?> holder = caller.lookupClass();
    Map<Key, LinkedSite> sites = SITES.get(holder);
    Key key = new Key(kind, owner, name, descriptor);
    LinkedSite site = sites.get(key);
    if (site == null) {
      MethodType erased =
          MethodType.fromMethodDescriptorString(
              REFERENCE.matcher(descriptor).replaceAll("Ljava/lang/Object;"), null);
      LinkedSite made =
          new LinkedSite(site(holder, kind, MemberName.of(owner, name, descriptor)), erased);
      site = Objects.requireNonNullElse(sites.putIfAbsent(key, made), made);
    }
    return site.callSite(step);
  }

  private static Site site(Class<?> holder, String kind, MemberName place) {
    return switch (kind) {
      case "call" -> Site.ofCall(holder, place);
      case "body" -> Site.ofBody(place, Phase.WHOLE);
      case "precondition" -> Site.ofBody(place, Phase.CONSTRUCTOR_ENTRY);
      case "constructor" -> Site.ofBody(place, Phase.CONSTRUCTOR_EXIT);
      case "constructed" -> Site.ofBody(place, Phase.END_OF_CONSTRUCTION);
      default -> throw new IllegalArgumentException(kind);
    };
  }

  /** Comes right before {@code this(...)}. */
  public static void delegate() {
    CallStack.current().isDelegating = true;
  }

  /** At the start of a constructor: whether {@code this(...)} has called it. */
  public static boolean isDelegated() {
    CallStack stack = CallStack.current();
    boolean delegated = stack.isDelegating;
    stack.isDelegating = false;
    return delegated;
  }

  /** The ticket if two truth values agree; otherwise one for which nothing is done. */
  public static Ticket onlyIf(Ticket ticket, boolean actual, boolean wanted) {
    return actual == wanted ? ticket : Frame.NONE;
  }
}
