package org.typedcontracts.benchmarks.real;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Hashes the inputs of a build, so that a build whose inputs have not changed is skipped. */
final class Fingerprint {
  /** Fills a folder that is empty. */
  interface Build {
    void run() throws IOException, InterruptedException;
  }

  private Fingerprint() {}

  /** Empties the folder and builds, unless its last complete build had these inputs and JDK. */
  static void buildIfChanged(Path folder, List<?> inputs, Build build)
      throws IOException, InterruptedException {
    MessageDigest digest = sha256();
    digest.update((Runtime.version() + " " + inputs).getBytes(StandardCharsets.UTF_8));
    String hash = HexFormat.of().formatHex(digest.digest());
    Path stamp = folder.resolve("inputs.sha256");
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(hash)) {
      Folders.makeEmpty(folder);
      build.run();
      Files.writeString(stamp, hash);
    }
  }

  /** Hashes the entries alone, since the times in a jar change whenever it is packed again. */
  static String ofJar(Path jar) throws IOException {
    MessageDigest digest = sha256();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        digest.update(entry.getName().getBytes(StandardCharsets.UTF_8));
        try (InputStream content = zip.getInputStream(entry)) {
          digest.update(content.readAllBytes());
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
