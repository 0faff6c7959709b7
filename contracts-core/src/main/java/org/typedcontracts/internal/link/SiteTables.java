package org.typedcontracts.internal.link;

import java.util.List;
import org.typedcontracts.internal.call.ClientSite;
import org.typedcontracts.internal.call.ServerSite;
import org.typedcontracts.internal.call.Site;
import org.typedcontracts.internal.policy.Phase;
import org.typedcontracts.internal.thread.MemberName;

/** Reads the text in which a linked class describes its sites, as {@code Sites} defines it. */
public final class SiteTables {
  private static final int FIELDS = 4;

  private SiteTables() {}

  /** The sites, in a list that the JIT trusts not to change. Nothing is loaded for them yet. */
  public static List<Site> of(Class<?> holder, String table) {
    String[] fields = table.split("\\.", -1);
    Site[] sites = new Site[fields.length / FIELDS];
    for (int i = 0; i < sites.length; i++) {
      int at = 1 + i * FIELDS;
      sites[i] = site(holder, fields[at].charAt(0), fields[at + 1], fields[at + 2], fields[at + 3]);
    }
    return List.of(sites);
  }

  private static Site site(
      Class<?> holder, char kind, String owner, String name, String descriptor) {
    if (kind == 'c' || kind == 'u') {
      return new ClientSite(holder, owner.replace('/', '.'), name, descriptor, kind == 'u');
    }
    MemberName place = new MemberName(holder, name, descriptor);
    ServerSite site =
        switch (kind) {
          case 'b', 'r' -> ServerSite.linked(place, Phase.WHOLE, false);
          case 'p' -> ServerSite.linked(place, Phase.CONSTRUCTOR_ENTRY, false);
          case 'n', 'd' -> ServerSite.linked(place, Phase.CONSTRUCTOR_EXIT, kind == 'n');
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
