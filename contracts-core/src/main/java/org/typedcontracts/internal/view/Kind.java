package org.typedcontracts.internal.view;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  /**
   * A clause as its annotation has it.
   *
   * @param message empty if there is none
   * @param on the exceptions that an exceptional postcondition speaks of; otherwise null
   */
  public record Written(Kind kind, String text, String message, @Nullable Class<?> on) {}

  /** Whether a type or member has a clause of any kind. */
  public static boolean anyWrittenOn(AnnotatedElement element) {
    return !allWrittenOn(element).isEmpty();
  }

  /** The clauses of this kind on a type or member itself, in source order. */
  public List<Written> writtenOn(AnnotatedElement element) {
    return among(allWrittenOn(element));
  }

  /** The same after a debugger has swapped the class, when a member's old object is out of date. */
  List<Written> writtenNowOn(Class<?> type, @Nullable Executable member) {
    if (member == null) {
      return writtenOn(type);
    }
    return Stream.<Executable>of(
            member instanceof Method ? type.getDeclaredMethods() : type.getDeclaredConstructors())
        .filter(member::equals)
        .flatMap(now -> writtenOn(now).stream())
        .toList();
  }

  /** Those clauses that are of this kind. */
  List<Written> among(List<Written> all) {
    List<Written> own = new ArrayList<>();
    for (Written clause : all) {
      if (clause.kind() == this) {
        own.add(clause);
      }
    }
    return own;
  }

  /** The clauses of all kinds on a type or member itself. */
  static List<Written> allWrittenOn(AnnotatedElement element) {
    Class<?> owner =
        element instanceof Executable member ? member.getDeclaringClass() : (Class<?>) element;
    if (Types.isJdks(owner)) {
      return List.of();
    }
    List<Written> written = new ArrayList<>();
    add(written, element.getDeclaredAnnotations());
    if (element instanceof Executable member && owner.isRecord()) {
      moveComponentsPreconditions(written, member);
    }
    return written;
  }

  /**
   * The precondition of a record's component counts for the canonical constructor, though javac
   * copies it to the accessor.
   */
  private static void moveComponentsPreconditions(List<Written> written, Executable member) {
    List<Class<?>> types = new ArrayList<>();
    List<Written> ofAll = new ArrayList<>();
    for (RecordComponent component : member.getDeclaringClass().getRecordComponents()) {
      List<Written> ofComponent = new ArrayList<>();
      add(ofComponent, component.getDeclaredAnnotations());
      List<Written> preconditions = PRE.among(ofComponent);
      if (component.getAccessor().equals(member) && preconditions.equals(PRE.among(written))) {
        written.removeAll(preconditions);
      }
      types.add(component.getType());
      ofAll.addAll(preconditions);
    }
    if (member instanceof Constructor && List.of(member.getParameterTypes()).equals(types)) {
      written.addAll(0, ofAll);
    }
  }

  /** Asking reflection for repeated annotations would make it build four more proxy classes. */
  private static void add(List<Written> written, Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      if (annotation instanceof Requires one) {
        PRE.add(written, one.value(), one.message(), null);
      } else if (annotation instanceof Ensures one) {
        POST.add(written, one.value(), one.message(), null);
      } else if (annotation instanceof Invariant one) {
        INVARIANT.add(written, one.value(), one.message(), null);
      } else if (annotation instanceof EnsuresOnThrow one) {
        ON_THROW.add(written, one.value(), one.message(), one.on());
      } else if (annotation instanceof Requires.List several) {
        add(written, several.value());
      } else if (annotation instanceof Ensures.List several) {
        add(written, several.value());
      } else if (annotation instanceof Invariant.List several) {
        add(written, several.value());
      } else if (annotation instanceof EnsuresOnThrow.List several) {
        add(written, several.value());
      }
    }
  }

  private void add(List<Written> written, String[] texts, String message, @Nullable Class<?> on) {
    for (String text : texts) {
      written.add(new Written(this, text, message, on));
    }
  }
}
