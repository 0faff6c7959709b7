package org.typedcontracts.processor.emit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.typedcontracts.processor.read.Annotations;

/**
 * The resource that lists a module's {@code @ContractsFor} types, for the runtime and for the
 * weavers.
 */
public final class OutsideIndex {
  private static final String NAME = "META-INF/services/org.typedcontracts.ContractsFor";

  private final ProcessingEnvironment environment;
  private final Map<String, String> lines = new TreeMap<>();

  /** For one compilation. */
  public OutsideIndex(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Takes a type's line. */
  public void add(String line) {
    lines.put(line.split(" ", -1)[0], line);
  }

  /**
   * Writes it, with those types of an earlier compilation that are still there, and returns all
   * that this module sees.
   */
  public Set<String> write() throws IOException {
    List<String> earlier = read(StandardLocation.CLASS_OUTPUT);
    earlier.stream()
        .filter(this::isCurrent)
        .forEach(line -> lines.putIfAbsent(line.split(" ", -1)[0], line));
    if (!lines.isEmpty() || !earlier.isEmpty()) {
      try (OutputStream out =
          environment
              .getFiler()
              .createResource(StandardLocation.CLASS_OUTPUT, "", NAME)
              .openOutputStream()) {
        out.write(
            lines.values().stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    Set<String> all = new TreeSet<>(lines.keySet());
    read(StandardLocation.CLASS_PATH).stream()
        .filter(this::isCurrent)
        .forEach(line -> all.add(line.split(" ", -1)[0]));
    return all;
  }

  private boolean isCurrent(String line) {
    TypeElement type =
        environment.getElementUtils().getTypeElement(line.split(" ", -1)[0].replace('$', '.'));
    return type != null && Annotations.targetOf(type) != null;
  }

  private List<String> read(StandardLocation location) {
    try (InputStream in =
        environment.getFiler().getResource(location, "", NAME).openInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException | IllegalArgumentException none) {
      return List.of();
    }
  }
}
