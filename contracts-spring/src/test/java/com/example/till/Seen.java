package com.example.till;

import java.util.ArrayList;
import java.util.List;

/** Lets a clause record that it was evaluated. */
public final class Seen {
  private static final List<String> CLAUSES = new ArrayList<>();

  private Seen() {}

  public static synchronized boolean clause(String name) {
    return CLAUSES.add(name);
  }

  /** The clauses that were evaluated during an action, in order. */
  public static List<String> during(Runnable action) {
    drain();
    action.run();
    return drain();
  }

  private static synchronized List<String> drain() {
    List<String> seen = List.copyOf(CLAUSES);
    CLAUSES.clear();
    return seen;
  }
}
