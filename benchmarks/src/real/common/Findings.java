package driver;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a driver tells the benchmark: lines of a kind, a name and a value, with tabs between. */
final class Findings {
  private final List<String> lines = new ArrayList<>();

  /** A list that breaks its promise, which shows in the log whether contracts-jdk is on. */
  @SuppressWarnings("serial")
  private static final class Deaf extends ArrayList<String> {
    @Override
    public boolean add(String element) {
      return false;
    }
  }

  /** The CPU time of all threads since the JVM started, so with the JIT's and the collector's. */
  static Duration processCpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Also prints the time, for someone who runs the driver by hand. */
  void time(String measure, double value) {
    System.out.println(measure + ": " + value);
    add("time", measure, String.valueOf(value));
  }

  void result(String name, String outcome) {
    add("result", name, outcome);
  }

  /**
   * Breaks an invariant by making the field {@code size} negative, and records what the next call
   * throws. This comes after the timing, so that it warms nothing up.
   */
  void probe(Class<?> declaringType, Object object, Runnable call)
      throws ReflectiveOperationException {
    Field size = declaringType.getDeclaredField("size");
    size.setAccessible(true);
    size.setInt(object, -1);
    String thrown = "nothing";
    try {
      call.run();
    } catch (AssertionError e) {
      thrown = e.getClass().getName();
    }
    add("probe", declaringType.getName(), thrown);
    new Deaf().add("");
  }

  void writeTo(String file) throws IOException {
    Files.write(Path.of(file), lines);
  }

  private void add(String kind, String name, String value) {
    lines.add(kind + "\t" + name.replace('\t', ' ').replace('\n', ' ') + "\t" + value);
  }
}
