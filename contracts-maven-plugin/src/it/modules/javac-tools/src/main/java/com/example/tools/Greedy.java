package com.example.tools;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Claims every annotation, so that javac asks no processor after it. */
@SupportedAnnotationTypes("*")
public class Greedy extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    round
        .getRootElements()
        .forEach(
            type -> processingEnv.getMessager().printMessage(Diagnostic.Kind.NOTE, "Saw " + type));
    return true;
  }
}
