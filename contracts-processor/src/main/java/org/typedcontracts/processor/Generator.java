package org.typedcontracts.processor;

import com.sun.source.util.TreePath;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Reporter;
import org.typedcontracts.processor.emit.ContractsWriter;
import org.typedcontracts.processor.emit.GeneratedNotes;
import org.typedcontracts.processor.emit.OutsideIndex;
import org.typedcontracts.processor.emit.RedirectsWriter;
import org.typedcontracts.processor.emit.TypeErrorTracer;
import org.typedcontracts.processor.parse.ClauseParser;
import org.typedcontracts.processor.read.Annotations;
import org.typedcontracts.processor.read.BodyScanner;
import org.typedcontracts.processor.read.Contract;
import org.typedcontracts.processor.read.ContractReader;
import org.typedcontracts.processor.read.DeclaredClause;
import org.typedcontracts.processor.read.Inheritance;
import org.typedcontracts.processor.read.Javac;
import org.typedcontracts.processor.read.LateScanner;
import org.typedcontracts.processor.read.Members;
import org.typedcontracts.processor.read.OutsideType;

/** Takes each contracted type through javac's rounds until it is generated or refused. */
final class Generator {
  private record Work(TypeElement type, Location location, List<Contract> contracts) {}

  private final ProcessingEnvironment environment;
  private final Javac javac;
  private final Reporter reporter;
  private final TypeErrorTracer tracer;
  private final OutsideIndex index;

  /** By name, because javac renews its elements between rounds. */
  private final Set<String> deferred = new LinkedHashSet<>();

  /** The types that other processors have written. */
  private final Set<String> generated = new HashSet<>();

  private boolean isFirstRound = true;
  private boolean hasReportedRelease;

  private Generator(ProcessingEnvironment environment, Javac javac) {
    this.environment = environment;
    this.javac = javac;
    index = new OutsideIndex(environment);
    tracer = new TypeErrorTracer(javac.trees());
    javac.task().addTaskListener(tracer);
    reporter = new Reporter(javac.trees());
    javac.task().addTaskListener(reporter);
  }

  /** A generator, if the compiler is javac. */
  static Optional<Generator> in(ProcessingEnvironment environment) {
    return Javac.behind(environment).map(javac -> new Generator(environment, javac));
  }

  void process(RoundEnvironment round, List<TypeElement> newTypes) {
    Members members = new Members(environment.getElementUtils(), environment.getTypeUtils());
    if (!isFirstRound) {
      newTypes.forEach(type -> generated.add(type.getQualifiedName().toString()));
    }
    newTypes.forEach(type -> new GeneratedNotes(environment).note(type, !isFirstRound));
    isFirstRound = false;
    if (round.processingOver()) {
      Members last = new Members(environment.getElementUtils(), environment.getTypeUtils());
      javac.task().addTaskListener(new LateScanner(reporter, last, type -> !isGenerated(type)));
    }
    List<TypeElement> types = new ArrayList<>();
    deferred.forEach(name -> types.add(members.elements().getTypeElement(name)));
    deferred.clear();
    if (scanBodies(round)) {
      // Lombok adds members during this round and then forces another, in which they show.
      newTypes.forEach(this::defer);
    } else {
      types.addAll(newTypes);
    }
    List<Work> work = new ArrayList<>();
    for (TypeElement type : types) {
      if (Annotations.targetOf(type) != null && !admitOutside(type, members, round)) {
        continue;
      }
      if (Annotations.declaresContract(type)) {
        read(type, members).ifPresent(work::add);
      } else {
        reportGaps(type, members);
        writeRedirects(type, members);
      }
    }
    ClauseParser parser =
        new ClauseParser(
            work.stream()
                .flatMap(each -> each.contracts().stream())
                .flatMap(contract -> contract.clauses().stream())
                .map(DeclaredClause::text)
                .toList());
    work.forEach(each -> generate(each, members, parser, round));
    if (round.processingOver()) {
      writeIndex();
    }
  }

  /** Whether a {@code @ContractsFor} type is sound, as far as this round can tell. */
  private boolean admitOutside(TypeElement type, Members members, RoundEnvironment round) {
    OutsideType outside = new OutsideType(type, members);
    if (!round.processingOver() && hasUnresolvedSupertype(type, members)) {
      defer(type);
      return false;
    }
    boolean sound = outside.check(this::report);
    if (sound) {
      index.add(outside.indexLine());
    }
    return sound;
  }

  private void writeIndex() {
    Messager messager = environment.getMessager();
    try {
      index.write().stream()
          .filter(name -> !isLinked())
          .findFirst()
          .ifPresent(
              name ->
                  messager.printMessage(
                      Problem.OUTSIDE_CALLS_UNWOVEN.severity(),
                      Problem.OUTSIDE_CALLS_UNWOVEN.message(name)));
    } catch (IOException e) {
      messager.printMessage(
          Problem.UNWRITABLE.severity(),
          Problem.UNWRITABLE.message("the list of @ContractsFor types", e));
    }
  }

  private boolean isLinked() {
    return environment.getOptions().containsKey(ContractProcessor.LINKED);
  }

  /** Reports contracts inside method bodies, and tells whether any file uses Lombok. */
  private boolean scanBodies(RoundEnvironment round) {
    BodyScanner scanner = new BodyScanner(reporter, environment.getElementUtils());
    ElementFilter.typesIn(round.getRootElements()).stream()
        .filter(type -> !type.getSimpleName().toString().endsWith(ContractsWriter.SUFFIX))
        .map(javac.trees()::getPath)
        .filter(Objects::nonNull)
        .map(TreePath::getCompilationUnit)
        .distinct()
        .forEach(unit -> scanner.scan(unit, null));
    return scanner.usesLombok();
  }

  private void defer(TypeElement type) {
    deferred.add(type.getQualifiedName().toString());
  }

  private boolean isGenerated(TypeElement type) {
    return Members.nesting(type).stream()
        .anyMatch(
            each ->
                generated.contains(each.getQualifiedName().toString())
                    || Annotations.isGenerated(each));
  }

  private void reportGaps(TypeElement type, Members members) {
    TreePath path = javac.trees().getPath(type);
    if (path != null && !isGenerated(type)) {
      new Gaps(reporter, members).report(type, path);
    }
  }

  private Optional<Work> read(TypeElement type, Members members) {
    TreePath path = javac.trees().getPath(type);
    if (path == null) {
      // A class file named on the command line: its contracts were compiled with it.
      return Optional.empty();
    }
    Location location = new Location(reporter, path.getCompilationUnit(), path.getLeaf());
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      location.report(Problem.ANNOTATION_TYPE);
      return Optional.empty();
    }
    // A contract with no clauses tells the runtime that the annotation is only a copy.
    List<Contract> contracts =
        new ContractReader(reporter, type, path)
            .read().stream()
                .map(
                    each ->
                        isGenerated(type) && new Inheritance(members).isRepeated(each)
                            ? new Contract(type, each.member(), each.kind(), List.of())
                            : each)
                .toList();
    return Optional.of(new Work(type, location, contracts));
  }

  private void generate(Work work, Members members, ClauseParser parser, RoundEnvironment round) {
    TypeElement type = work.type();
    if (!round.processingOver() && hasUnresolvedSupertype(type, members)) {
      defer(type);
      return;
    }
    ContractsWriter writer =
        new ContractsWriter(
            type,
            work.location(),
            members,
            parser,
            inner -> javac.keepsEnclosingInstance(inner, members));
    work.contracts().forEach(writer::add);
    if (!round.processingOver()
        && writer.failures().stream().anyMatch(failure -> failure.refusal().mayResolveLater())) {
      defer(type);
      return;
    }
    if (!Annotations.isContracted(type)
        && Annotations.targetOf(type) == null
        && !(isGenerated(type)
            && work.contracts().stream().allMatch(each -> each.clauses().isEmpty()))) {
      report(
          type,
          javac.isImplicit(type) ? Problem.COMPACT_FILE : Problem.NOT_CONTRACTED,
          type.getSimpleName());
    }
    reportGaps(type, members);
    for (Contract contract : work.contracts()) {
      ExecutableElement member = contract.member();
      if (member != null && member.getModifiers().contains(Modifier.NATIVE)) {
        report(member, Problem.NATIVE_METHOD);
      }
    }
    for (ContractsWriter.Failure failure : writer.failures()) {
      failure.clause().reportError(String.valueOf(failure.refusal().getMessage()));
    }
    SourceVersion needed = SourceVersion.valueOf("RELEASE_" + writer.neededRelease());
    if (environment.getSourceVersion().compareTo(needed) < 0) {
      if (!hasReportedRelease) {
        report(type, Problem.OLD_RELEASE, type.getSimpleName(), writer.neededRelease());
      }
      hasReportedRelease = true;
    } else if (writer.failures().isEmpty() && !round.errorRaised()) {
      String name = members.binaryName(type) + ContractsWriter.SUFFIX;
      write(type, name, writer.source());
      tracer.watch(name, writer.numbered());
      writeRedirects(type, members);
    }
  }

  private void writeRedirects(TypeElement type, Members members) {
    if (javac.trees().getPath(type) != null && !isLinked() && Annotations.targetOf(type) == null) {
      new RedirectsWriter(members)
          .source(type)
          .ifPresent(
              source -> write(type, members.binaryName(type) + RedirectsWriter.SUFFIX, source));
    }
  }

  /**
   * Until a generated supertype exists, a name that it declares would resolve to something else.
   */
  private static boolean hasUnresolvedSupertype(TypeElement type, Members members) {
    return Members.nesting(type).stream()
        .flatMap(nested -> members.supertypes(nested).stream())
        .flatMap(t -> Stream.concat(Stream.of(t.getSuperclass()), t.getInterfaces().stream()))
        .anyMatch(supertype -> supertype.getKind() == TypeKind.ERROR);
  }

  private void write(TypeElement type, String name, String source) {
    try (Writer out = environment.getFiler().createSourceFile(name, type).openWriter()) {
      out.write(source);
    } catch (IOException e) {
      report(type, Problem.UNWRITABLE, name, e);
    }
  }

  private void report(Element element, Problem problem, Object... details) {
    TreePath path = javac.trees().getPath(element);
    if (path != null) {
      new Location(reporter, path.getCompilationUnit(), path.getLeaf()).report(problem, details);
    } else {
      environment.getMessager().printMessage(problem.severity(), problem.message(details), element);
    }
  }
}
