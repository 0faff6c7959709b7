package org.typedcontracts.processor.emit;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.parse.ParsedClause;
import org.typedcontracts.processor.read.DeclaredClause;

/** When javac rejects a clause in a generated file, reports that on the user's annotation too. */
public final class TypeErrorTracer implements TaskListener {
  private static final Pattern VARIABLE =
      Pattern.compile(Pattern.quote(ClausesWriter.HOLDS) + "(\\d+)");

  private final Trees trees;
  private final Map<String, List<DeclaredClause>> watched = new HashMap<>();

  public TypeErrorTracer(Trees trees) {
    this.trees = trees;
  }

  public void watch(String generatedClass, List<DeclaredClause> numbered) {
    watched.put(generatedClass, numbered);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
      return;
    }
    List<DeclaredClause> clauses =
        watched.remove(event.getTypeElement().getQualifiedName().toString());
    if (clauses != null) {
      trace(new TreePath(event.getCompilationUnit()), clauses, event.getTypeElement());
    }
  }

  private void trace(TreePath path, List<DeclaredClause> clauses, TypeElement generated) {
    if (path.getLeaf() instanceof VariableTree variable) {
      Matcher name = VARIABLE.matcher(variable.getName());
      if (name.matches() && isErroneous(path)) {
        clauses
            .get(Integer.parseInt(name.group(1)))
            .reportError(Problem.TYPE_ERROR.message(generated.getSimpleName() + ".java"));
      }
      return;
    }
    for (Tree child : ParsedClause.children(path.getLeaf())) {
      trace(new TreePath(path, child), clauses, generated);
    }
  }

  private boolean isErroneous(TreePath path) {
    TypeMirror type = trees.getTypeMirror(path);
    return (type != null && type.getKind() == TypeKind.ERROR)
        || ParsedClause.children(path.getLeaf()).stream()
            .anyMatch(child -> isErroneous(new TreePath(path, child)));
  }
}
