package org.typedcontracts.processor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.typedcontracts.runtime.v1.Cell;
import org.typedcontracts.runtime.v1.Clauses;
import org.typedcontracts.runtime.v1.Miss;
import org.typedcontracts.runtime.v1.Parts;

/** Drives generated clauses as the runtime does. The old values are captured on creation. */
final class Call {
  private final Clauses clauses;
  private final Object self;
  private final Object[] a;
  private final Cell cell = new Cell();
  private final Object old;

  Call(Clauses clauses, Object self, Object... arguments) {
    this.clauses = clauses;
    this.self = self;
    a = Clauses.spread(arguments);
    old = clauses.capture(self, a[0], a[1], a[2], a[3], a[4], a[5], cell);
  }

  Clauses clauses() {
    return clauses;
  }

  Cell cell() {
    return cell;
  }

  Object old() {
    return old;
  }

  Miss check() {
    return check(null);
  }

  Miss check(Object outcome) {
    return clauses.check(self, a[0], a[1], a[2], a[3], a[4], a[5], old, outcome);
  }

  boolean conjunct(int index) throws Throwable {
    return clauses.conjunct(index, self, a[0], a[1], a[2], a[3], a[4], a[5]);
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
    clauses.explain(clause, parts, self, a[0], a[1], a[2], a[3], a[4], a[5], old, outcome);
    return noted;
  }
}
