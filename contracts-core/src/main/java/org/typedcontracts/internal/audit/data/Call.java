package org.typedcontracts.internal.audit.data;

import java.util.Comparator;

/**
 * The calls of one member by one client type on one server class.
 *
 * @param root the topmost contracted type that has the member, which makes overrides one method
 */
public record Call(String root, String member, String client, String server) {
  public static final Comparator<Call> ORDER =
      Comparator.comparing(Call::root)
          .thenComparing(Call::member)
          .thenComparing(Call::server)
          .thenComparing(Call::client);
}
