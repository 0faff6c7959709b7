package org.typedcontracts.benchmarks.real;

/** A jar in a Maven repository. The classifier is empty for the main jar. */
record Artifact(String group, String name, String version, String classifier) {
  /** Reads {@code group:name:version} or {@code group:name:version:classifier}. */
  static Artifact of(String coordinates) {
    String[] parts = coordinates.split(":", -1);
    return new Artifact(parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : "");
  }

  String fileName() {
    return name + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier) + ".jar";
  }
}
