package org.typedcontracts.internal.link;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.HotDispatch;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.MemberName;
import org.typedcontracts.linked.v3.Sites;

/** The sites that one text in a linked class describes, in the form that {@link Sites} defines. */
public final class SiteTable implements ServerSite.Linkage {
  private static final int FIELDS = 4;

  /** The instructions of one class share each of its tables. */
  private static final ClassValue<Map<String, SiteTable>> BY_HOLDER =
      new ClassValue<>() {
        @Override
        protected Map<String, SiteTable> computeValue(Class<?> holder) {
          return new ConcurrentHashMap<>();
        }
      };

  private final LinkedSite[] sites;
  private final MutableCallSite instruction;

  /** Nothing is loaded for the sites yet. */
  private SiteTable(Class<?> holder, String text) {
    String[] fields = text.split("\\.", -1);
    sites = new LinkedSite[fields.length / FIELDS];
    for (int i = 0; i < sites.length; i++) {
      int at = 1 + i * FIELDS;
      Site site =
          site(holder, fields[at].charAt(0), fields[at + 1], fields[at + 2], fields[at + 3]);
      sites[i] = new LinkedSite(site, null);
    }
    instruction = new MutableCallSite(constant());
  }

  /** What loads the sites that a text describes. */
  public static CallSite instructionFor(Class<?> holder, String text) {
    Map<String, SiteTable> tables = BY_HOLDER.get(holder);
    SiteTable known = tables.get(text);
    if (known == null) {
      SiteTable made = new SiteTable(holder, text);
      known = Objects.requireNonNullElse(tables.putIfAbsent(text, made), made);
    }
    return known.instruction;
  }

  private MethodHandle constant() {
    return MethodHandles.constant(Sites.class, new Sites(List.of(sites)));
  }

  /** The JIT then compiles the class's methods again. */
  @Override
  public void relink(ServerSite body, HotDispatch copy) {
    synchronized (this) {
      for (int i = 0; i < sites.length; i++) {
        sites[i] = sites[i].site() == body ? new LinkedSite(body, copy) : sites[i];
      }
      instruction.setTarget(constant());
    }
  }

  private Site site(Class<?> holder, char kind, String owner, String name, String descriptor) {
    if (kind == 'c' || kind == 'u') {
      return new ClientSite(holder, owner.replace('/', '.'), name, descriptor, kind == 'u');
    }
    MemberName place = new MemberName(holder, name, descriptor);
    ServerSite site =
        switch (kind) {
          case 'b', 'r' -> new ServerSite(place, Phase.WHOLE, false, this);
          case 'p' -> new ServerSite(place, Phase.CONSTRUCTOR_ENTRY, false, this);
          case 'n', 'd' -> new ServerSite(place, Phase.CONSTRUCTOR_EXIT, kind == 'n', this);
          case '-' -> ServerSite.idle(holder);
          default ->
              throw new LinkageError(
                  holder.getName()
                      + " was linked by a newer version. Upgrade contracts-core to that version.");
        };
    if (kind == 'r') {
      site.allowSkipping();
    }
    return site;
  }
}
