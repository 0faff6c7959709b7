package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.Bag;
import org.pitest.bytecode.analysis.ClassTree;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassFilter;
import org.pitest.classpath.ClassPath;
import org.pitest.classpath.CodeSource;
import org.pitest.classpath.DefaultCodeSource;
import org.pitest.classpath.DirectoryClassPathRoot;
import org.pitest.classpath.OtherClassLoaderClassPathRoot;
import org.pitest.classpath.PathFilter;
import org.pitest.classpath.ProjectClassPaths;
import org.pitest.mutationtest.build.InterceptorType;
import org.pitest.mutationtest.build.MutationInterceptor;
import org.pitest.mutationtest.config.PluginServices;
import org.pitest.mutationtest.config.ReportOptions;
import org.pitest.mutationtest.config.SettingsFactory;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;
import org.testng.annotations.Test;
import org.typedcontracts.support.Project;

/** PIT, with its default mutators and filters, finds the mutants of the source and no others. */
public class MutationTest {
  private static final String APP =
      """
      import java.util.*;
      @Contracted @Invariant("total >= 0")
      public class App implements Iterable<String> {
        int total;
        App() { this(1); }
        @Requires("start >= 0") App(int start) { ring(start); }
        void ring(int cents) { total += cents; }
        @Requires("n > 0") int take(int n) { return total - n; }
        boolean yes() { return true; }
        boolean no() { return false; }
        boolean isEmpty() { return total == 0; }
        long zero() { return 0; }
        double nought() { return 0; }
        Object nothing() { return null; }
        Object maybe() { return total > 0 ? this : null; }
        String blank() { return ""; }
        Boolean boxed() { return Boolean.TRUE; }
        Boolean boxedByJavac() { return false; }
        Integer none() { return 0; }
        List<String> list() { return Collections.emptyList(); }
        Set<String> set() { Set<String> set = Set.of(); ring(1); return set; }
        Optional<String> optional() { return Optional.empty(); }
        public Iterator<String> iterator() { return list().iterator(); }
        int loops(App other) {
          for (String each : other) {
            ring(1);
          }
          for (int i = 0; i < other.take(1); i++) {
            ring(i);
          }
          return 1;
        }
        int guarded() {
          try {
            return take(1);
          } finally {
            ring(2);
          }
        }
        int reads() throws java.io.IOException {
          try (var in = new java.io.StringReader("")) {
            return take(in.read());
          }
        }
        static class Strict extends App {
          @Requires("n > 5") int take(int n) { return 0; }
        }
      }""";

  private static List<String> mutants(Project project) {
    ClassPath path =
        new ClassPath(
            new DirectoryClassPathRoot(project.classes().toFile()),
            new OtherClassLoaderClassPathRoot(MutationTest.class.getClassLoader()));
    List<String> names = project.classNames();
    CodeSource code =
        new DefaultCodeSource(
            new ProjectClassPaths(
                path,
                new ClassFilter(name -> false, names::contains),
                new PathFilter(DirectoryClassPathRoot.class::isInstance, root -> false)));
    ReportOptions options = new ReportOptions();
    options.setDetectInlinedCode(true); // As PIT's Maven plugin does.
    MutationInterceptor filters =
        new SettingsFactory(options, PluginServices.makeForContextLoader())
            .getInterceptor()
            .createInterceptor(options, null, code, null, code, null)
            .filter(type -> type != InterceptorType.REPORT);
    filters.initialise(code);
    Mutater mutater = new GregorMutater(code, method -> true, Mutator.newDefaults());
    List<String> mutants = new ArrayList<>();
    for (String name : names) {
      filters.begin(ClassTree.fromBytes(code.getBytes(name).orElseThrow()));
      for (MutationDetails mutant :
          filters.intercept(mutater.findMutations(ClassName.fromString(name)), mutater)) {
        mutants.add(
            "%s.%s:%d %s"
                .formatted(
                    name, mutant.getMethod(), mutant.getLineNumber(), mutant.getDescription()));
      }
      filters.end();
    }
    return mutants.stream().sorted().toList();
  }

  @Test
  public void linkedCodeHasTheSameMutants() {
    Project compiled = Project.compile(APP);
    assertThat(mutants(compiled.linkInDisguise()))
        .containsExactlyElementsOf(mutants(compiled))
        .anyMatch(mutant -> mutant.matches("App.yes.*with false.*"))
        .noneMatch(mutant -> mutant.matches("App.yes.*with true.*"));
  }

  @Test
  public void soHasAPackageOfARealLibrary() throws IOException {
    Project marked =
        Project.marked(Project.locationOf(Bag.class), "org/apache/commons/collections4/list");
    assertThat(mutants(marked.linkInDisguise()))
        .hasSizeGreaterThan(300)
        .containsExactlyElementsOf(mutants(marked));
  }
}
