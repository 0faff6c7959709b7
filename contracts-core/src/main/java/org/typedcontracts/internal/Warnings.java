package org.typedcontracts.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets each warning be given once. */
public final class Warnings {
  private static final int REMEMBERED = 1000;
  private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();

  private Warnings() {}

  /** Whether a subject is new. After a thousand, none is. */
  public static boolean isFirst(String subject) {
    return GIVEN.size() < REMEMBERED && GIVEN.add(subject);
  }
}
