package driver;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.collections4.BulkTest;
import org.apache.commons.collections4.map.AbstractHashedMap;
import org.apache.commons.collections4.map.HashedMap;
import org.junit.runner.Request;

/** Runs the published tests jar of commons-collections. */
public final class CommonsCollectionsTests {
  /** The tests read their data from here, relative to the working folder. */
  private static final Path RESOURCES = Path.of("src", "test", "resources");

  private static final Set<String> LEFT_OUT =
      Set.of(
          // This is the tests' base class, and has no test of its own.
          "BulkTest",
          // These depend on when the collector runs, or on the clock.
          "ReferenceMapTest",
          "ReferenceIdentityMapTest",
          "PassiveExpiringMapTest");

  private CommonsCollectionsTests() {}

  /** Takes the file for the findings. */
  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Path jar = Path.of(BulkTest.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> tests = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : zip.stream().map(ZipEntry::getName).sorted().toList()) {
        if (name.endsWith("Test.class") && !name.contains("$")) {
          Class<?> test = load(name);
          if (!Modifier.isAbstract(test.getModifiers())
              && !LEFT_OUT.contains(test.getSimpleName())) {
            tests.add(test);
          }
        } else if (name.endsWith(".obj") || name.endsWith("test.properties")) {
          unpack(zip, name);
        }
      }
    }
    Findings findings = new Findings();
    TimedTests.run(Request.classes(tests.toArray(Class<?>[]::new)), findings);
    HashedMap<String, String> map = new HashedMap<>();
    findings.probe(AbstractHashedMap.class, map, () -> map.isEmpty());
    findings.writeTo(args[0]);
  }

  private static Class<?> load(String file) throws ClassNotFoundException {
    String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
    return Class.forName(name, false, BulkTest.class.getClassLoader());
  }

  private static void unpack(ZipFile zip, String name) throws IOException {
    Path file = RESOURCES.resolve(name);
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent());
      try (InputStream content = zip.getInputStream(zip.getEntry(name))) {
        Files.copy(content, file);
      }
    }
  }
}
