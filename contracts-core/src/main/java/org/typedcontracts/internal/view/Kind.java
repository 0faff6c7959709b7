package org.typedcontracts.internal.view;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** The kinds of contract. Each is declared and inherited by itself. */
public enum Kind {
  PRE("requires"),
  POST("ensures"),
  ON_THROW("ensuresOnThrow"),
  INVARIANT("invariant");

  /** How the keys of generated classes spell it. */
  final String key;

  Kind(String key) {
    this.key = key;
  }

  /** A clause as its annotation has it; the message is empty if there is none. */
  public record Written(String text, String message) {}

  /** The clauses of this kind on a type or member itself, in source order. */
  public List<Written> writtenOn(AnnotatedElement element) {
    List<Written> written = new ArrayList<>();
    switch (this) {
      case PRE -> {
        for (Requires requires : element.getDeclaredAnnotationsByType(Requires.class)) {
          add(written, requires.value(), requires.message());
        }
      }
      case POST -> {
        for (Ensures ensures : element.getDeclaredAnnotationsByType(Ensures.class)) {
          add(written, ensures.value(), ensures.message());
        }
      }
      case ON_THROW -> {
        for (EnsuresOnThrow ensures : element.getDeclaredAnnotationsByType(EnsuresOnThrow.class)) {
          add(written, ensures.value(), ensures.message());
        }
      }
      case INVARIANT -> {
        for (Invariant invariant : element.getDeclaredAnnotationsByType(Invariant.class)) {
          add(written, invariant.value(), invariant.message());
        }
      }
    }
    return written;
  }

  private static void add(List<Written> written, String[] texts, String message) {
    for (String text : texts) {
      written.add(new Written(text, message));
    }
  }
}
