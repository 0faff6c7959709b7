package org.typedcontracts.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.parse.ParsedClause;

/** The compiler's public tree API, and the quirks of getting at it and of its class files. */
public record Javac(Trees trees, JavacTask task, SourceVersion version) {
  private static final int MAX_WRAPPERS = 4;
  private static final int FIRST_RELEASE_TO_DROP_ENCLOSING = 19;

  /** Gradle and IntelliJ wrap the environment, while javac accepts only its own. */
  public static Optional<Javac> behind(ProcessingEnvironment environment) {
    ProcessingEnvironment candidate = environment;
    for (int i = 0; candidate != null && i <= MAX_WRAPPERS; i++) {
      try {
        return Optional.of(
            new Javac(
                Trees.instance(candidate),
                JavacTask.instance(candidate),
                environment.getSourceVersion()));
      } catch (IllegalArgumentException notJavac) {
        candidate = delegateOf(candidate);
      }
    }
    return Optional.empty();
  }

  private static @Nullable ProcessingEnvironment delegateOf(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException e) {
          return null;
        }
      }
    }
    return null;
  }

  /**
   * Newer releases leave out the enclosing instance of an inner class that is not serializable and
   * does not use it. Bodies are not attributed yet, so this goes by names and errs towards true;
   * the runtime reports the rest.
   */
  public boolean keepsEnclosingInstance(TypeElement inner, Members members) {
    Tree body = trees.getTree(inner);
    return Integer.parseInt(version.name().substring("RELEASE_".length()))
            < FIRST_RELEASE_TO_DROP_ENCLOSING
        || body == null
        || members.supertypes(inner).stream()
            .anyMatch(type -> type.getQualifiedName().contentEquals("java.io.Serializable"))
        || mayUseEnclosing(body, inner, members);
  }

  /** Whether a class is that of a compact source file, where no declaration has its name. */
  public boolean isImplicit(TypeElement type) {
    try {
      CharSequence source =
          trees.getPath(type).getCompilationUnit().getSourceFile().getCharContent(true);
      return !Pattern.compile(
              "(?s)\\b(class|interface|enum|record)\\s(\\s|/\\*.*?\\*/)*"
                  + Pattern.quote(type.getSimpleName().toString()))
          .matcher(source)
          .find();
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean mayUseEnclosing(Tree body, TypeElement inner, Members members) {
    Deque<Tree> pending = new ArrayDeque<>(List.of(body));
    List<TypeElement> outers = Members.nesting(Members.owner(inner));
    while (!pending.isEmpty()) {
      Tree tree = pending.remove();
      if (tree instanceof MemberSelectTree select
          && Set.of("this", "super").contains(select.getIdentifier().toString())) {
        return true;
      }
      if (tree instanceof IdentifierTree identifier) {
        String name = identifier.getName().toString();
        for (Members.Sort sort : Members.Sort.values()) {
          if (members.named(inner, sort, name).isEmpty()
              && outers.stream()
                  .flatMap(outer -> members.named(outer, sort, name).stream())
                  .anyMatch(member -> !Members.isStatic(member))) {
            return true;
          }
        }
      }
      if (!(tree instanceof AnnotationTree)) {
        pending.addAll(ParsedClause.children(tree));
      }
    }
    return false;
  }
}
