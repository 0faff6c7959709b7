package org.typedcontracts.processor.emit;

import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.typedcontracts.processor.diagnostics.Problem;

/**
 * Tells the core which classes a tool has written, since those may fill objects in and nothing in
 * their class files says so. One empty file for each survives partial builds and merged jars.
 */
public record GeneratedNotes(ProcessingEnvironment environment) {
  private static final String FOLDER = "META-INF/typed-contracts/generated/";

  /** Others of that simple name are often put on people's own code, to hide it from coverage. */
  private static final Set<String> MARKS =
      Set.of(
          "javax.annotation.processing.Generated",
          "javax.annotation.Generated",
          "jakarta.annotation.Generated");

  /** Notes a top-level type if it has come from another processor just now, or says that it has. */
  public void note(TypeElement type, boolean isFromLaterRound) {
    boolean isMarked =
        type.getAnnotationMirrors().stream()
            .anyMatch(mirror -> MARKS.contains(mirror.getAnnotationType().toString()));
    String name = FOLDER + type.getQualifiedName();
    if (!(isFromLaterRound || isMarked)
        || type.getNestingKind().isNested()
        || name.endsWith(RedirectsWriter.SUFFIX)) {
      return;
    }
    try {
      environment
          .getFiler()
          .createResource(StandardLocation.CLASS_OUTPUT, "", name)
          .openOutputStream()
          .close();
    } catch (IOException e) {
      environment
          .getMessager()
          .printMessage(Problem.UNWRITABLE.severity(), Problem.UNWRITABLE.message(name, e));
    }
  }
}
