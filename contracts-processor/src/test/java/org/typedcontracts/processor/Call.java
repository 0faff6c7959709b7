package org.typedcontracts.processor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;
import org.typedcontracts.runtime.v2.Olds;
import org.typedcontracts.runtime.v3.Clauses;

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
    clauses.keep(values(null), olds, AT);
  }

  private org.typedcontracts.runtime.v3.Call values(Object outcome) {
    var values = org.typedcontracts.runtime.v3.Call.of(self, arguments);
    if (outcome instanceof Exception thrown) {
      values.threw(thrown);
    } else {
      values.returned(org.typedcontracts.runtime.v3.Call.bitsOf(outcome), outcome);
    }
    return values;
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
    return clauses.check(values(outcome), olds, AT);
  }

  boolean conjunct(int index) throws Throwable {
    return clauses.conjunct(index, values(null), olds, AT);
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
    clauses.explain(clause, parts, values(outcome), olds, AT);
    return noted;
  }
}
