package org.typedcontracts.internal.audit.store;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.internal.audit.data.ClauseId;
import org.typedcontracts.internal.audit.data.Names;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Declarations;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.OutsideScope;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.CompiledContracts;

/**
 * Tells a journal which types and clauses exist, so that it can say which were never evaluated.
 *
 * <p>Only an agent can list the loaded classes. But the processor leaves a class file beside each
 * type that has clauses, so the jar or directory of a type that was called gives away the others.
 */
final class Catalogue {
  private static final String GENERATED = CompiledContracts.SUFFIX + ".class";

  private final Journal journal;
  private final Set<String> reached = ConcurrentHashMap.newKeySet();
  private final Set<String> searched = ConcurrentHashMap.newKeySet();

  Catalogue(Journal journal) {
    this.journal = journal;
  }

  /** Lists a server class, its supertypes, and the types that were shipped with them. */
  void reach(OutsideScope scope, Class<?> server) {
    for (Class<?> type : Types.downTo(server)) {
      if ((type == server || isListed(type) || !scope.forTarget(type).isEmpty())
          && reached.add(Names.of(type))) {
        listSupertypes(type);
        for (Declaration declaration : Declarations.allOf(scope, type)) {
          for (int i = 0; i < declaration.clauses().clauses().size(); i++) {
            journal.locate(ClauseId.of(declaration, i), declaration.location(i));
          }
        }
        listNeighbours(type);
      }
    }
  }

  private static boolean isListed(Class<?> type) {
    return Types.downTo(type).stream()
        .anyMatch(
            above ->
                Types.isContracted(above)
                    || (above != Object.class
                        && !OutsideScope.of(type).forTarget(above).isEmpty()));
  }

  private void listSupertypes(Class<?> type) {
    journal.relate(
        Names.of(type),
        Types.directSupertypes(type).stream().filter(Catalogue::isListed).map(Names::of).toList());
  }

  private void listNeighbours(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    if (location == null
        || !location.getProtocol().equals("file")
        || !searched.add(location.toString())) {
      return;
    }
    try {
      for (String file : generatedFiles(Path.of(location.toURI()))) {
        String name = file.substring(0, file.length() - GENERATED.length());
        listUncalled(name.replace('/', '.').replace('\\', '.'), type.getClassLoader());
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      journal.notice("Coverage may lack uncalled types from beside " + Names.of(type) + ": " + e);
    }
  }

  private static List<String> generatedFiles(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        return generated(files.map(file -> root.relativize(file).toString()));
      }
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      return generated(jar.stream().map(ZipEntry::getName));
    }
  }

  private static List<String> generated(Stream<String> files) {
    // No package has a hyphen, which keeps META-INF/versions out.
    return files.filter(file -> file.endsWith(GENERATED) && !file.contains("-")).toList();
  }

  /** Goes by the annotations, since linking the compiled clauses could initialize the type. */
  private void listUncalled(String name, @Nullable ClassLoader loader) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (type.isAnnotationPresent(ContractsFor.class)) {
        return; // Its clauses are listed with their target, once a call reaches that.
      }
      Types.downTo(type).stream().filter(Types::takesPart).forEach(this::listSupertypes);
      listWritten(type, null, Kind.INVARIANT);
      Stream.<Executable>concat(Types.methods(type).stream(), Types.constructors(type).stream())
          .forEach(
              member ->
                  Stream.of(Kind.PRE, Kind.POST, Kind.ON_THROW)
                      .forEach(kind -> listWritten(type, member, kind)));
    } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
      journal.notice("Coverage lacks " + name + ", which cannot be loaded: " + e);
    }
  }

  private void listWritten(Class<?> type, @Nullable Executable member, Kind kind) {
    List<Kind.Written> written = kind.writtenOn(member == null ? type : member);
    for (int i = 0; i < written.size(); i++) {
      journal.evaluations(ClauseId.of(type, member, kind, i, written.get(i).text()));
    }
  }
}
