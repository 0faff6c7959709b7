package org.typedcontracts.internal.neighbours;

import org.jspecify.annotations.Nullable;

/** Finds the objects behind a framework's proxies. Implementations are loaded as services. */
public interface ProxyTargets {
  /**
   * The object that a call on {@code proxy} will reach, if it reaches one.
   *
   * @return the target, which may be a proxy again; {@code proxy} itself if it has no target; null
   *     if the target is unknown until the call is made, or the proxy is not this framework's
   */
  @Nullable Object targetOf(Object proxy);
}
