package driver;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Document;

/** Times the first parse of a large page in a JVM, and a parse once the JIT has settled. */
public final class JsoupParses {
  private static final Duration ROUND = Duration.ofSeconds(1);
  private static final int MOST_ROUNDS = 40;
  private static final int QUIET_ROUNDS = 2;
  private static final long QUIET_COMPILER_MILLIS = 20;
  private static final int WARM_PARSES = 201;

  private JsoupParses() {}

  /** Takes the file for the findings. */
  public static void main(String[] args)
      throws IOException, NoSuchAlgorithmException, ReflectiveOperationException {
    String page = GeneratedPage.html();
    Findings findings = new Findings();
    Duration cpuBefore = Findings.processCpu();
    long start = System.nanoTime();
    Document first = Jsoup.parse(page);
    long elapsed = System.nanoTime() - start;
    Duration cpu = Findings.processCpu().minus(cpuBefore);
    findings.time("first parse, ms", elapsed / 1e6);
    findings.time("first parse, CPU ms", cpu.toMillis());

    parseUntilTheJitSettles(page);
    long[] nanos = new long[WARM_PARSES];
    Document last = first;
    for (int i = 0; i < WARM_PARSES; i++) {
      start = System.nanoTime();
      last = Jsoup.parse(page);
      nanos[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    findings.time("warm parse, ms", nanos[WARM_PARSES / 2] / 1e6);

    findings.result("first document", hash(first));
    findings.result("last document", hash(last));
    Attributes attributes = new Attributes();
    findings.probe(Attributes.class, attributes, () -> attributes.isEmpty());
    findings.writeTo(args[0]);
  }

  /** One quiet round is not enough, since a long compilation is only counted when it ends. */
  private static void parseUntilTheJitSettles(String page) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    int quiet = 0;
    for (int round = 0; quiet < QUIET_ROUNDS; round++) {
      if (round == MOST_ROUNDS) {
        System.out.println("The JIT has not settled, so the warm figure may be too high.");
        return;
      }
      long compiling = jit.getTotalCompilationTime();
      long end = System.nanoTime() + ROUND.toNanos();
      while (System.nanoTime() - end < 0) {
        Jsoup.parse(page);
      }
      quiet = jit.getTotalCompilationTime() - compiling <= QUIET_COMPILER_MILLIS ? quiet + 1 : 0;
    }
  }

  private static String hash(Document document) throws NoSuchAlgorithmException {
    byte[] html = document.outerHtml().getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(html));
  }
}
