package org.typedcontracts.internal.view;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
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
import org.typedcontracts.runtime.v3.Clauses;
import org.typedcontracts.runtime.v3.TypeContracts;

/** Joins a type's annotations with the class that the processor generated from them. */
public final class Declarations {
  private static final int FORMAT = 3;

  private static final String PROCESSOR =
      "Add contracts-maven-plugin with <extensions>true</extensions>, or put the jar of contracts-processor on"
          + " javac's -processorpath, and rebuild from clean. In an IDE, let Maven or Gradle build.";

  /** The clauses on one type or member, and those of them that have been loaded. */
  private record Known(List<Kind.Written> written, Map<Kind, Declaration> loaded) {}

  private static final ClassValue<Map<AnnotatedElement, Known>> BY_TYPE =
      new ClassValue<>() {
        @Override
        protected Map<AnnotatedElement, Known> computeValue(Class<?> type) {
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
    if (Types.isJdks(type)) {
      return null;
    }
    Known known = knownOf(type, member == null ? type : member);
    Declaration declaration = known.loaded().get(kind);
    if (declaration == null) {
      List<Kind.Written> written = kind.among(known.written());
      if (written.isEmpty()) {
        return null;
      }
      // Not computeIfAbsent: loading can run users' static initializers, which can come back here.
      Declaration loaded =
          new Declaration(kind, type, member, written, compiled(kind, type, member, written));
      declaration = Objects.requireNonNullElse(known.loaded().putIfAbsent(kind, loaded), loaded);
    }
    return isCopy(declaration.clauses()) ? null : declaration;
  }

  private static Known knownOf(Class<?> type, AnnotatedElement element) {
    Map<AnnotatedElement, Known> all = BY_TYPE.get(type);
    Known known = all.get(element);
    if (known == null) {
      Known read = new Known(Kind.allWrittenOn(element), new ConcurrentHashMap<>());
      known = Objects.requireNonNullElse(all.putIfAbsent(element, read), read);
    }
    return known;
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
    OutsideContracts.allFor(type).forEach(outside -> all.addAll(allOf(outside.source())));
    return all;
  }

  private static String key(Kind kind, @Nullable Executable member, boolean packages) {
    if (member == null) {
      return kind.key;
    }

    StringJoiner key = new StringJoiner(",", kind.key + " " + Types.nameOf(member) + "(", ")");
    for (Class<?> parameter : member.getParameterTypes()) {
      key.add(packages ? parameter.getTypeName() : Types.withoutPackage(parameter.getTypeName()));
    }
    return key.toString();
  }

  private static Clauses compiled(
      Kind kind, Class<?> type, @Nullable Executable member, List<Kind.Written> written) {
    String key = key(kind, member, true);
    Clauses clauses;
    try {
      Class<?> generated =
          Class.forName(type.getName() + CompiledContracts.SUFFIX, true, type.getClassLoader());
      CompiledContracts contracts = CompiledContracts.registeredBy(generated);
      if (contracts == null) {
        throw incompatible(type, null);
      }
      if (contracts instanceof TypeContracts current) {
        clauses = current.find(key(kind, member, false));
        clauses = clauses != null ? clauses : current.find(key);
      } else {
        clauses =
            readerOf(type, contracts.format())
                .clauses(
                    contracts, key, member, () -> Objects.requireNonNull(find(kind, type, member)));
      }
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
        .filter(older -> older.reads(format))
        .findFirst()
        .orElseThrow(() -> incompatible(type, null));
  }

  private static boolean sameTexts(List<Clause> compiled, List<Kind.Written> written) {
    boolean same = compiled.size() == written.size();
    for (int i = 0; same && i < compiled.size(); i++) {
      same = compiled.get(i).text().equals(written.get(i).text());
    }
    return same;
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
