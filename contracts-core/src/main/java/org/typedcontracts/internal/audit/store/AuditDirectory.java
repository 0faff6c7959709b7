package org.typedcontracts.internal.audit.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.typedcontracts.internal.audit.data.AuditData;
import org.typedcontracts.internal.audit.page.Page;

/** The files of an audit: one that only this run writes, and the report that all runs share. */
final class AuditDirectory {
  /**
   * A file lock belongs to the whole process, and closing any channel drops it. A literal is
   * interned, so this is one monitor even for two copies of the library.
   */
  private static final Object ONE_PER_JVM = "org.typedcontracts.audit.lock";

  private static final int LOCK_SECONDS = 20;

  private final Path path;

  /** Random, since replicas in containers share a process id. */
  private final String runFile =
      "run-"
          + Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:]", "")
          + "-"
          + UUID.randomUUID()
          + ".json";

  AuditDirectory(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  void create() throws IOException {
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
    if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
  }

  void writeRun(AuditData run) throws IOException {
    create();
    replace(runFile, AuditFormat.writeRun(run));
  }

  void rebuildReport() throws IOException {
    synchronized (ONE_PER_JVM) {
      try (FileChannel channel =
          FileChannel.open(
              path.resolve("report.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock(channel);
        AuditData all = readRuns();
        replace("report.json", AuditFormat.writeReport(all));
        replace("report.html", Page.of(all));
      }
    }
  }

  /** Does not wait for ever: a process stopped in a debugger must not keep others from exiting. */
  private static void lock(FileChannel channel) throws IOException {
    long start = System.nanoTime();
    while (channel.tryLock() == null) {
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(LOCK_SECONDS)) {
        throw new IOException("another process has held report.lock for " + LOCK_SECONDS + " s");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  private AuditData readRuns() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(path)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.startsWith("run-") && name.endsWith(".json"))
              .sorted()
              .toList();
    }
    AuditData all = AuditData.empty(0);
    for (String name : names) {
      try {
        if (Files.size(path.resolve(name)) > UnreadableException.MAX_BYTES) {
          throw UnreadableException.tooLarge();
        }
        all = all.add(AuditFormat.read(Files.readString(path.resolve(name))));
      } catch (UnreadableException e) {
        all.notices().add(leftOut(name, e.reason));
      } catch (IOException e) {
        all.notices().add(leftOut(name, "cannot be read (" + e.getClass().getSimpleName() + ")"));
      }
    }
    return all;
  }

  private static String leftOut(String name, String reason) {
    return name + " " + reason + ". It is left as it is, and is not part of this report.";
  }

  /** Readers see the old content or the new, whenever this process dies. */
  private void replace(String name, String content) throws IOException {
    Path draft = path.resolve(name + ".tmp");
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(content.getBytes(UTF_8));
      out.getFD().sync();
    }
    Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
