package org.typedcontracts.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Location;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Reporter;

/**
 * Finds the gaps that show only once javac has typed the bodies of methods. They are notes, since
 * the user may know that the call in question is never made.
 */
public final class LateScanner extends TreePathScanner<@Nullable Void, @Nullable Void>
    implements TaskListener {
  private final Reporter reporter;
  private final Trees trees;
  private final Members members;
  private final Predicate<TypeElement> isUsers;

  /** The contracted methods that some lambda implements. */
  private final Set<Element> ofLambdas = new HashSet<>();

  /** For each contracted method, the first call of it that the weaver cannot advise. */
  private final Map<Element, Location> unadvised = new LinkedHashMap<>();

  /** Looks at the top-level types that pass a test. */
  public LateScanner(Reporter reporter, Members members, Predicate<TypeElement> isUsers) {
    this.reporter = reporter;
    this.trees = reporter.trees();
    this.members = members;
    this.isUsers = isUsers;
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.ANALYZE && type != null && isUsers.test(type)) {
      Optional.ofNullable(trees.getPath(type)).ifPresent(path -> scan(path, null));
      for (Element method : ofLambdas) {
        Optional.ofNullable(unadvised.remove(method))
            .ifPresent(call -> call.report(Problem.UNADVISED_CALL, name(method)));
      }
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    if (trees.getElement(getCurrentPath()) instanceof TypeElement type && isInBody(type)) {
      boolean named = type.getNestingKind() != NestingKind.ANONYMOUS;
      new UnmarkedTypes(members)
          .gapIn(type)
          .ifPresent(
              gap ->
                  note(
                      Problem.LOCAL_GAP,
                      gap.problem()
                          .message(named ? type.getSimpleName() : "this class", gap.detail()),
                      named ? "" : " It must become a named one for that."));
    }
    return super.visitClass(tree, null);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    implementation();
    return super.visitLambdaExpression(tree, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    implementation();
    unadvisedCall();
    return super.visitMemberReference(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    TreePath at = getCurrentPath();
    while (!(at.getParentPath().getLeaf() instanceof ClassTree)
        && !(at.getLeaf() instanceof LambdaExpressionTree)) {
      at = at.getParentPath();
    }
    if (at.getLeaf() instanceof VariableTree
        && at.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE) {
      unadvisedCall();
    }
    return super.visitMethodInvocation(tree, null);
  }

  private void implementation() {
    TypeMirror target = trees.getTypeMirror(getCurrentPath());
    if (target == null
        || target.getKind() != TypeKind.DECLARED
        || !takesPart(Members.element(target))) {
      return;
    }
    TypeElement type = Members.element(target);
    Inheritance inheritance = new Inheritance(members);
    members
        .functionalMethod(type)
        .filter(method -> inheritance.hasClauses(type, method))
        .ifPresent(
            method -> {
              List<Element> twins = inheritance.twins(type, method).toList();
              ofLambdas.addAll(twins);
              twins.stream()
                  .map(Members::owner)
                  .filter(owner -> !takesPart(owner))
                  .findFirst()
                  .ifPresent(
                      plain ->
                          note(Problem.PLAIN_LAMBDA, type.getSimpleName(), plain.getSimpleName()));
            });
  }

  private void unadvisedCall() {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement method
        && method.getModifiers().contains(Modifier.ABSTRACT)
        && takesPart(Members.owner(method))
        && !isSilenced()) {
      unadvised.putIfAbsent(method, here());
    }
  }

  private boolean takesPart(TypeElement type) {
    return members.supertypes(type).stream().anyMatch(Annotations::isContracted);
  }

  private void note(Problem problem, Object... details) {
    if (!isSilenced()) {
      here().report(problem, details);
    }
  }

  private boolean isSilenced() {
    TreePath at = getCurrentPath();
    while (!(at.getLeaf() instanceof ClassTree
        || at.getLeaf() instanceof MethodTree
        || at.getLeaf() instanceof VariableTree)) {
      at = at.getParentPath();
    }
    return Annotations.isSilenced(trees.getElement(at));
  }

  private Location here() {
    return new Location(
        reporter, getCurrentPath().getCompilationUnit(), getCurrentPath().getLeaf());
  }

  private static boolean isInBody(TypeElement type) {
    return Members.nesting(type).stream()
        .anyMatch(
            each ->
                each.getNestingKind() == NestingKind.LOCAL
                    || each.getNestingKind() == NestingKind.ANONYMOUS);
  }

  private static String name(Element method) {
    return Members.owner(method).getSimpleName() + "." + method.getSimpleName();
  }
}
