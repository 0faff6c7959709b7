package org.typedcontracts.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Reporter;

/**
 * Looks through a source file for what the element model does not show: contracts in local and
 * anonymous classes, which no generated class could name, and the use of Lombok.
 */
public final class BodyScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Reporter reporter;
  private final Elements elements;
  private boolean usesLombok;

  public BodyScanner(Reporter reporter, Elements elements) {
    this.reporter = reporter;
    this.elements = elements;
  }

  public boolean usesLombok() {
    return usesLombok;
  }

  @Override
  public @Nullable Void visitImport(ImportTree declaration, @Nullable Void unused) {
    usesLombok |= declaration.getQualifiedIdentifier().toString().startsWith("lombok.");
    return null;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    String name = annotation.getAnnotationType().toString();
    usesLombok |= name.startsWith("lombok.");
    String place = localPlace();
    if (place != null && isContract(name.replaceFirst("\\.List$", ""))) {
      new Location(reporter, getCurrentPath().getCompilationUnit(), annotation)
          .report(Problem.LOCAL_TYPE, place);
    }
    return null;
  }

  private @Nullable String localPlace() {
    for (TreePath at = getCurrentPath(); at.getParentPath() != null; at = at.getParentPath()) {
      Tree parent = at.getParentPath().getLeaf();
      if (at.getLeaf() instanceof ClassTree
          && !(parent instanceof ClassTree || parent instanceof CompilationUnitTree)) {
        return parent instanceof NewClassTree
            ? "an anonymous class or the body of an enum constant"
            : "a local class";
      }
    }
    return null;
  }

  private boolean isContract(String name) {
    return Stream.of(ContractKind.values())
        .anyMatch(
            kind ->
                name.equals(kind.qualifiedName())
                    || (name.equals(kind.simpleName()) && isImported(kind)));
  }

  private boolean isImported(ContractKind kind) {
    CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
    List<String> imports =
        unit.getImports().stream().map(each -> each.getQualifiedIdentifier().toString()).toList();
    String suffix = "." + kind.simpleName();
    String sibling =
        unit.getPackageName() == null ? kind.simpleName() : unit.getPackageName() + suffix;
    String meant =
        imports.stream()
            .filter(imported -> imported.endsWith(suffix))
            .findFirst()
            .orElse(elements.getTypeElement(sibling) == null ? "" : sibling);
    return meant.equals(kind.qualifiedName())
        || (meant.isEmpty()
            && (imports.contains("org.typedcontracts.*")
                || imports.contains("org.typedcontracts")));
  }
}
