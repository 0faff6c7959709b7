package org.typedcontracts.internal.view;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.CompiledContracts;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v2.Clauses;
import org.typedcontracts.runtime.v2.TypeContracts;

/** Joins a type's annotations with the class that the processor generated from them. */
public final class Declarations {
  private static final int FORMAT = 2;

  private static final String PROCESSOR =
      "Add contracts-maven-plugin with <extensions>true</extensions>, or put the jar of contracts-processor on"
          + " javac's -processorpath, and rebuild from clean. In an IDE, let Maven or Gradle build.";

  private record Slot(Kind kind, AnnotatedElement element) {}

  private static final ClassValue<Map<Slot, Declaration>> LOADED =
      new ClassValue<>() {
        @Override
        protected Map<Slot, Declaration> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Declarations() {}

  /**
   * What a type declares, on itself for an invariant and else on a member.
   *
   * @throws IllegalStateException if the clauses were not compiled, or not by a known version
   */
  public static @Nullable Declaration find(Kind kind, Class<?> type, @Nullable Executable member) {
    AnnotatedElement element = member == null ? type : member;
    List<Kind.Written> written = kind.writtenOn(element);
    if (written.isEmpty()) {
      return null;
    }
    Slot slot = new Slot(kind, element);
    Declaration known = LOADED.get(type).get(slot);
    if (known == null) {
      // Not computeIfAbsent: loading can run users' static initializers, which can come back here.
      Declaration loaded =
          new Declaration(kind, type, member, written, compiled(kind, type, member, written));
      known = Objects.requireNonNullElse(LOADED.get(type).putIfAbsent(slot, loaded), loaded);
    }
    return isCopy(known.clauses()) ? null : known;
  }

  /** The processor compiles no clause where another tool has copied a supertype's annotation. */
  private static boolean isCopy(Clauses clauses) {
    return clauses.clauses().isEmpty();
  }

  /** Everything that a type declares itself, or that is declared for it. */
  public static List<Declaration> allOf(Class<?> type) {
    List<Executable> members = new ArrayList<>(Types.methods(type));
    members.addAll(Types.constructors(type));
    List<Declaration> all = new ArrayList<>();
    Optional.ofNullable(find(Kind.INVARIANT, type, null)).ifPresent(all::add);
    for (Executable member : members) {
      for (Kind kind : List.of(Kind.PRE, Kind.POST, Kind.ON_THROW)) {
        Optional.ofNullable(find(kind, type, member)).ifPresent(all::add);
      }
    }
    OutsideContracts.allFor(type).forEach(outsider -> all.addAll(allOf(outsider.source())));
    return all;
  }

  private static String key(Kind kind, @Nullable Executable member) {
    if (member == null) {
      return kind.key;
    }
    String name = member instanceof Method ? member.getName() : "<init>";
    StringJoiner key = new StringJoiner(",", kind.key + " " + name + "(", ")");
    for (Class<?> parameter : member.getParameterTypes()) {
      key.add(parameter.getTypeName());
    }
    return key.toString();
  }

  private static Clauses compiled(
      Kind kind, Class<?> type, @Nullable Executable member, List<Kind.Written> written) {
    String key = key(kind, member);
    Clauses clauses;
    try {
      Class<?> generated =
          Class.forName(type.getName() + CompiledContracts.SUFFIX, true, type.getClassLoader());
      CompiledContracts contracts = CompiledContracts.registeredBy(generated);
      if (contracts == null) {
        throw incompatible(type, null);
      }
      clauses =
          contracts instanceof TypeContracts current
              ? current.find(key)
              : readerOf(type, contracts.format())
                  .clauses(contracts, key, () -> Objects.requireNonNull(find(kind, type, member)));
    } catch (ClassNotFoundException e) {
      if (Marker.blamesTheCompiler(type)) {
        throw new IllegalStateException(
            "The contracts of "
                + type.getName()
                + " cannot be checked, because it was compiled by Eclipse's compiler, or another that is not javac. Build it with javac; in an IDE, let Maven or Gradle build.",
            e);
      }
      throw new IllegalStateException(
          type.getName()
              + " declares contracts but was compiled without the processor, so they cannot be checked. "
              + PROCESSOR,
          e);
    } catch (ExceptionInInitializerError e) {
      throw unlinked(type, e);
    } catch (LinkageError e) {
      boolean failedBefore = String.valueOf(e.getMessage()).startsWith("Could not initialize");
      throw failedBefore ? unlinked(type, e) : incompatible(type, e);
    }
    if (clauses == null || !(isCopy(clauses) || sameTexts(clauses.clauses(), written))) {
      throw new IllegalStateException(
          "The contracts of "
              + type.getName()
              + " have changed since the processor last saw them ("
              + key
              + "). "
              + PROCESSOR);
    }
    return clauses;
  }

  private static OlderFormat readerOf(Class<?> type, int format) {
    return OlderFormat.ALL.stream()
        .filter(older -> older.format() == format)
        .findFirst()
        .orElseThrow(() -> incompatible(type, null));
  }

  private static boolean sameTexts(List<Clause> compiled, List<Kind.Written> written) {
    return compiled.stream()
        .map(Clause::text)
        .toList()
        .equals(written.stream().map(Kind.Written::text).toList());
  }

  private static IllegalStateException unlinked(Class<?> type, LinkageError error) {
    Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
    return new IllegalStateException(
        "The contracts of "
            + type.getName()
            + " cannot reach a member that they name: "
            + cause.getMessage(),
        error);
  }

  private static IllegalStateException incompatible(Class<?> type, @Nullable LinkageError cause) {
    return new IllegalStateException(
        "The contracts of "
            + type.getName()
            + " were generated by a version of contracts-processor that this contracts-core (format "
            + FORMAT
            + ") cannot read. Upgrade contracts-aspects to that version, or generate them again. "
            + PROCESSOR,
        cause);
  }
}
