package org.typedcontracts.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Reporter;

/** Collects the contracts that a type declares, each clause with its place in the source. */
public final class ContractReader {
  private final Reporter reporter;
  private final TypeElement type;
  private final TreePath path;

  public ContractReader(Reporter reporter, TypeElement type, TreePath path) {
    this.reporter = reporter;
    this.type = type;
    this.path = path;
  }

  public List<Contract> read() {
    List<Contract> contracts = new ArrayList<>();
    for (Element declaration : Annotations.declarations(type)) {
      for (ContractKind kind : ContractKind.values()) {
        List<AnnotationMirror> annotations = Annotations.of(declaration, kind);
        if (!annotations.isEmpty()) {
          ExecutableElement member = declaration instanceof ExecutableElement e ? e : null;
          contracts.add(new Contract(type, member, kind, clauses(declaration, kind, annotations)));
        }
      }
    }
    return contracts;
  }

  private List<DeclaredClause> clauses(
      Element declaration, ContractKind kind, List<AnnotationMirror> annotations) {
    Tree tree = treeOf(declaration);
    List<Tree> strings = new ArrayList<>();
    if (tree instanceof MethodTree method) {
      method.getModifiers().getAnnotations().forEach(each -> collect(each, kind, strings));
    } else if (tree instanceof ClassTree declared) {
      declared.getModifiers().getAnnotations().forEach(each -> collect(each, kind, strings));
    }
    int count = annotations.stream().mapToInt(a -> Annotations.values(a, "value").size()).sum();
    List<DeclaredClause> clauses = new ArrayList<>();
    for (AnnotationMirror annotation : annotations) {
      TypeMirror on =
          Annotations.values(annotation, "on").stream()
              .filter(TypeMirror.class::isInstance)
              .map(TypeMirror.class::cast)
              .findFirst()
              .orElse(null);
      for (Object text : Annotations.values(annotation, "value")) {
        Tree place =
            strings.size() == count
                ? strings.get(clauses.size())
                : componentWith(annotation, kind).orElse(tree);
        Location location = new Location(reporter, path.getCompilationUnit(), place);
        clauses.add(new DeclaredClause(kind, text.toString(), on, location));
      }
    }
    return clauses;
  }

  private Optional<Tree> componentWith(AnnotationMirror annotation, ContractKind kind) {
    return type.getRecordComponents().stream()
        .filter(each -> Annotations.writtenOn(each, kind).contains(annotation))
        .findFirst()
        .map(this::treeOf);
  }

  /** An implicit record accessor has no tree, so its component stands in. */
  public Tree treeOf(Element declaration) {
    Tree tree =
        declaration instanceof RecordComponentElement
            ? null
            : reporter.trees().getTree(declaration);
    if (tree != null) {
      return tree;
    }
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof VariableTree component
          && component.getName().contentEquals(declaration.getSimpleName())) {
        return component;
      }
    }
    return path.getLeaf();
  }

  private static void collect(AnnotationTree annotation, ContractKind kind, List<Tree> strings) {
    String name = "." + annotation.getAnnotationType();
    if (name.endsWith("." + kind.simpleName()) || name.endsWith(".List")) {
      for (ExpressionTree argument : annotation.getArguments()) {
        ExpressionTree value = argument;
        if (argument instanceof AssignmentTree named) {
          if (!named.getVariable().toString().equals("value")) {
            continue;
          }
          value = named.getExpression();
        }
        for (Tree item : value instanceof NewArrayTree a ? a.getInitializers() : List.of(value)) {
          if (item instanceof AnnotationTree repeated) {
            collect(repeated, kind, strings);
          } else {
            strings.add(item);
          }
        }
      }
    }
  }
}
