package org.typedcontracts.internal.view;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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

  /** Whether a type or member has a clause of any kind. */
  public static boolean anyWrittenOn(AnnotatedElement element) {
    return Stream.of(values()).anyMatch(kind -> !kind.writtenOn(element).isEmpty());
  }

  /** The clauses of this kind on a type or member itself, in source order. */
  public List<Written> writtenOn(AnnotatedElement element) {
    List<Written> written = new ArrayList<>();
    switch (this) {
      case PRE -> {
        for (Requires requires : preconditions(element)) {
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

  /**
   * That of a record's component counts for the canonical constructor, though javac copies it to
   * the accessor.
   */
  private static List<Requires> preconditions(AnnotatedElement element) {
    List<Requires> own = List.of(element.getDeclaredAnnotationsByType(Requires.class));
    if (!(element instanceof Executable member && member.getDeclaringClass().isRecord())) {
      return own;
    }
    List<RecordComponent> components = List.of(member.getDeclaringClass().getRecordComponents());
    Function<RecordComponent, List<Requires>> ofComponent =
        each -> List.of(each.getDeclaredAnnotationsByType(Requires.class));
    if (member instanceof Constructor
        && List.of(member.getParameterTypes())
            .equals(components.stream().map(RecordComponent::getType).toList())) {
      return Stream.concat(components.stream().map(ofComponent).flatMap(List::stream), own.stream())
          .toList();
    }
    return components.stream()
            .anyMatch(
                each -> each.getAccessor().equals(member) && ofComponent.apply(each).equals(own))
        ? List.of()
        : own;
  }

  private static void add(List<Written> written, String[] texts, String message) {
    for (String text : texts) {
      written.add(new Written(text, message));
    }
  }
}
