package org.typedcontracts.internal.view;

import java.lang.reflect.Executable;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.runtime.v1.CompiledContracts;
import org.typedcontracts.runtime.v2.Clause;
import org.typedcontracts.runtime.v3.Clauses;
import org.typedcontracts.runtime.v3.TypeContracts;

/** Finds clauses in the class that the processor has generated, or says why it cannot. */
final class CompiledClauses {
  private static final int FORMAT = 3;

  private static final String PROCESSOR =
      "Add contracts-maven-plugin with <extensions>true</extensions>, or put the jar of contracts-processor on"
          + " javac's -processorpath, and rebuild from clean. In an IDE, let Maven or Gradle build.";

  private CompiledClauses() {}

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

  /**
   * The clauses for some annotations; null if those are only a copy of a supertype's.
   *
   * @throws IllegalStateException if they were not compiled, or not by a known version
   */
  static @Nullable Clauses load(
      Kind kind, Class<?> type, @Nullable Executable member, List<Kind.Written> written) {
    String key = key(kind, member, true);
    Clauses clauses;
    try {
      CompiledContracts contracts = generatedFor(type);
      if (contracts == null) {
        throw incompatible(type, null);
      }
      if (contracts instanceof TypeContracts current) {
        clauses = find(current, key(kind, member, false), key);
      } else {
        clauses =
            readerOf(type, contracts.format())
                .clauses(
                    contracts,
                    key,
                    member,
                    () -> Objects.requireNonNull(Declarations.find(kind, type, member)));
      }
    } catch (ClassNotFoundException e) {
      if (Declarations.repeatsInherited(kind, type, member, written)) {
        return null;
      }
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
    if (clauses != null && clauses.clauses().isEmpty()) {
      return null; // That is how the processor marks a copy that it has seen.
    }
    if (clauses == null
        || !(areOf(clauses, written) || areOf(clauses, kind.writtenNowOn(type, member)))) {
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

  /** Gives new clauses from the generated class as it then is, or null for an older format. */
  static Supplier<@Nullable Clauses> reloading(
      Kind kind, Class<?> type, @Nullable Executable member) {
    try {
      if (generatedFor(type) instanceof TypeContracts current) {
        String plainKey = key(kind, member, false);
        String fullKey = key(kind, member, true);
        return () -> find(current, plainKey, fullKey);
      }
      return () -> null;
    } catch (ClassNotFoundException e) {
      throw new LinkageError("The clauses of " + type.getName() + " have gone.", e);
    }
  }

  private static @Nullable CompiledContracts generatedFor(Class<?> type)
      throws ClassNotFoundException {
    return CompiledContracts.registeredBy(
        Class.forName(type.getName() + CompiledContracts.SUFFIX, true, type.getClassLoader()));
  }

  /** Only overloads that differ in nothing else have packages in their keys. */
  private static @Nullable Clauses find(TypeContracts contracts, String plainKey, String fullKey) {
    Clauses clauses = contracts.find(plainKey);
    return clauses != null ? clauses : contracts.find(fullKey);
  }

  private static OlderFormat readerOf(Class<?> type, int format) {
    return OlderFormat.ALL.stream()
        .filter(older -> older.reads(format))
        .findFirst()
        .orElseThrow(() -> incompatible(type, null));
  }

  /** Whether some clauses were compiled from these annotations. */
  static boolean areOf(Clauses clauses, List<Kind.Written> written) {
    List<Clause> compiled = clauses.clauses();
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
            + ") cannot read. Upgrade contracts-core to that version, or generate them again. "
            + PROCESSOR,
        cause);
  }
}
