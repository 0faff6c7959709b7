package org.typedcontracts.processor;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.typedcontracts.processor.emit.RedirectsWriter;
import org.typedcontracts.processor.read.Members;

/**
 * Claims the library's annotations, so that {@code -Xlint:processing} does not warn of them. {@link
 * ContractProcessor} cannot: it asks for all annotations, and would take them from other
 * processors.
 */
public final class AnnotationClaimer extends AbstractProcessor {
  private static final String OURS = "org.typedcontracts.";

  /**
   * The Maven plugin puts this jar first, where a claim could keep other processors from running.
   */
  static final String OFF = "typedcontracts.noclaim";

  /** For the compiler's service loader. */
  public AnnotationClaimer() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        OURS + "*", "org.aspectj.lang.annotation.Aspect", "org.aspectj.lang.annotation.Pointcut");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** AspectJ's are ours only on the aspects that we generate. */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // That is this class's job.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return !processingEnv.getOptions().containsKey(OFF)
        && annotations.stream()
            .filter(annotation -> !annotation.getQualifiedName().toString().startsWith(OURS))
            .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
            .map(element -> element instanceof TypeElement ? element : Members.owner(element))
            .allMatch(type -> type.getSimpleName().toString().endsWith(RedirectsWriter.SUFFIX));
  }
}
