package org.typedcontracts.spring;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.report.Tally;
import org.typedcontracts.internal.view.Kind;

/** The kind and the blame of a violation, as the endpoint and the meters spell them. */
record Category(String kind, String blame) {
  /** Violations beyond the distinct ones that the core counts apart. */
  private static final Category OTHER = new Category("other", "other");

  static Category of(Tally.Subject subject) {
    return subject.declaringType().isEmpty() ? OTHER : of(subject.kind(), subject.blame());
  }

  private static Category of(Kind kind, Blame blame) {
    String name =
        switch (kind) {
          case PRE -> "precondition";
          case POST, ON_THROW -> "postcondition";
          case INVARIANT -> "invariant";
        };
    return new Category(name, blame.name().toLowerCase(Locale.ROOT));
  }

  static Set<Category> all() {
    Set<Category> all = new LinkedHashSet<>();
    for (Kind kind : Kind.values()) {
      for (Blame blame : Blame.values()) {
        all.add(of(kind, blame));
      }
    }
    all.add(OTHER);
    return all;
  }
}
