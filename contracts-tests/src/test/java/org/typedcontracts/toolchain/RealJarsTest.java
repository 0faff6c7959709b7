package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.support.Project;

/** The JVM accepts every class of real libraries in which every type is contracted. */
public class RealJarsTest {
  @DataProvider
  Object[][] libraries() {
    return new Object[][] {
      {org.apache.commons.collections4.Bag.class, "org"},
      {com.google.common.collect.Multiset.class, "com"},
      {kotlin.Unit.class, "kotlin"},
      // This part of Groovy has most of the classes that its own compiler has written.
      {groovy.lang.Closure.class, "groovy"},
    };
  }

  @Test(dataProvider = "libraries")
  public void everyLinkedClassPassesTheVerifier(Class<?> member, String folder) throws IOException {
    List<String> notices = new ArrayList<>();
    Project linked =
        Project.marked(Project.locationOf(member), folder).linkInDisguise(notices::add);
    assertThat(notices).allMatch(notice -> notice.contains("Kotlin copies inline code"));
    ClassLoader loader = linked.isolatedLoader();
    List<String> rejected = new ArrayList<>();
    int checked = 0;
    for (String name : linked.classNames()) {
      try {
        // Reflection makes the JVM verify a class, and does not run its initializer.
        loader.loadClass(name).getDeclaredConstructors();
        checked += Linker.hasChecks(Files.readAllBytes(linked.classFile(name))) ? 1 : 0;
      } catch (VerifyError | ClassFormatError | ClassNotFoundException e) {
        rejected.add(e.toString());
      } catch (NoClassDefFoundError e) {
        // It needs an optional dependency.
      }
    }
    assertThat(rejected).isEmpty();
    assertThat(checked).isGreaterThan(linked.files().size() * 3 / 4);
  }
}
