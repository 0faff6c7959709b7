package org.typedcontracts.processor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Clauses;
import org.typedcontracts.runtime.v2.Olds;

/** Drives generated clauses as the runtime does. The old values are captured on creation. */
final class Call {
  /** Not 0, so that clauses which ignore their offset are found out. */
  static final int AT = 3;

  private final Clauses clauses;
  private final Object self;
  private final Object[] arguments;
  private final Olds olds;

  Call(Clauses clauses, Object self, Object... arguments) {
    this.clauses = clauses;
    this.self = self;
    this.arguments = arguments;
    olds = new Olds(AT + clauses.oldValues());
    clauses.keep(olds, AT, self, arguments);
  }

  Clauses clauses() {
    return clauses;
  }

  Olds olds() {
    return olds;
  }

  Miss check() {
    return check(null);
  }

  Miss check(Object outcome) {
    return clauses.check(outcome, olds, AT, self, arguments);
  }

  boolean conjunct(int index) throws Throwable {
    return clauses.conjunct(index, olds, self, arguments);
  }

  Map<String, Object> explain(int clause, Object outcome) throws Throwable {
    Map<String, Object> noted = new LinkedHashMap<>();
    Parts parts =
        new Parts() {
          @Override
          protected void add(String text, Object value) {
            noted.put(text, value);
          }
        };
    clauses.explain(clause, parts, outcome, olds, AT, self, arguments);
    return noted;
  }
}
