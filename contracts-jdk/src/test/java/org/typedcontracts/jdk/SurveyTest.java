package org.typedcontracts.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.testng.annotations.Test;

/**
 * The search over every public collection class of Guava and commons-collections. The manual lists
 * what it finds.
 */
public class SurveyTest {
  private static final Set<String> LEFT_OUT = Set.of("ContiguousSet", "ReferenceMap");

  @Test
  public void theManualListsEveryFinding() throws IOException {
    List<Class<?>> servers =
        ClassPath.from(getClass().getClassLoader()).getTopLevelClasses().stream()
            .filter(
                each ->
                    each.getName()
                        .matches(
                            "(com\\.google\\.common\\.collect|org\\.apache\\.commons\\.collections4)\\..*"))
            .<Class<?>>map(ClassPath.ClassInfo::load)
            .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isInterface())
            .sorted(Comparator.comparing(Class::getName))
            .toList();
    List<String> found =
        servers.parallelStream()
            .filter(server -> !LEFT_OUT.contains(server.getSimpleName()))
            .filter(
                server ->
                    Searches.clientsOf(server).stream()
                        .flatMap(client -> Searches.failure(Searches.of(client, server)).stream())
                        .anyMatch(failure -> !failure.steps().isEmpty()))
            .map(Class::getSimpleName)
            .toList();
    String table =
        Files.readString(Path.of("..", "docs", "outside-types.md"))
            .replaceFirst("(?s).*### What the search finds", "")
            .replaceAll("(?m)^[^|].*|(?<= )\\|.*", "");
    assertThat(found)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Pattern.compile("`(\\w+)`")
                .matcher(table)
                .results()
                .map(name -> name.group(1))
                .toList());
  }
}
