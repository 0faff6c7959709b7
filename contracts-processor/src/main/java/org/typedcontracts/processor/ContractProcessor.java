package org.typedcontracts.processor;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.emit.ContractsWriter;
import org.typedcontracts.processor.read.Annotations;

/**
 * Writes a class {@code Type$$Contracts} for each type that declares a contract.
 *
 * <p>It asks for every annotation and claims none, because a contract inside a method body is not
 * announced to processors and must still be reported.
 */
public final class ContractProcessor extends AbstractProcessor {
  private static final String MARKER = "META-INF/typed-contracts/processed";

  /** Says that the linker will see every class, so that redirects need no aspects. */
  static final String LINKED = "typedcontracts.linked";

  private Optional<Generator> generator = Optional.empty();
  private boolean started;
  private boolean active;

  /** For the compiler's service loader. */
  public ContractProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  /**
   * Once any processor runs, javac warns of the options that none knows. That would fail a build
   * with {@code -Werror} to which the Maven plugin has added this one, so there it takes them all.
   */
  @Override
  public Set<String> getSupportedOptions() {
    Set<String> given = processingEnv.getOptions().keySet();
    return given.contains(AnnotationClaimer.OFF) ? given : Set.of(LINKED);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!started) {
      started = true;
      active = processingEnv.getElementUtils().getTypeElement(Annotations.CONTRACTED) != null;
      if (active) {
        // Eclipse's compiler may run on a JVM that has no javac at all.
        if (ModuleLayer.boot().findModule("jdk.compiler").isPresent()) {
          generator = Generator.in(processingEnv);
        }
        writeMarker();
      }
    }
    if (active) {
      List<TypeElement> types = new ArrayList<>();
      collect(round.getRootElements(), types);
      generator.ifPresentOrElse(
          javac -> javac.process(round, types), () -> types.forEach(this::warnIfNotGenerated));
    }
    return false;
  }

  private static void collect(Collection<? extends Element> elements, List<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (!type.getSimpleName().toString().endsWith(ContractsWriter.SUFFIX)) {
        types.add(type);
        collect(type.getEnclosedElements(), types);
      }
    }
  }

  private void warnIfNotGenerated(TypeElement type) {
    Elements elements = processingEnv.getElementUtils();
    if (!Annotations.declaresContract(type)) {
      return;
    }
    String generated = elements.getBinaryName(type) + ContractsWriter.SUFFIX;
    if (elements.getTypeElement(generated) == null) {
      Problem problem = Problem.NEEDS_JAVAC;
      processingEnv
          .getMessager()
          .printMessage(problem.severity(), problem.message(type.getSimpleName()), type);
    }
  }

  /**
   * The agent recognises the application's jars by this resource, and the core explains missing
   * clauses by it.
   */
  private void writeMarker() {
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", MARKER)
            .openOutputStream()) {
      out.write(
          (ContractsWriter.FORMAT + (generator.isPresent() ? "\n" : "\nnot javac\n"))
              .getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      Problem problem = Problem.UNWRITABLE;
      processingEnv.getMessager().printMessage(problem.severity(), problem.message(MARKER, e));
    }
  }
}
