package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.DecimalFormat;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.jar.JarEntry;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.testng.annotations.Test;
import org.typedcontracts.runtime.v1.Miss;

/** Whatever builds must link: clauses over the public members of JDK classes, drawn at random. */
public class JdkMethodsPropertyTest {
  private static final long SEED = 20261219;
  private static final int CLAUSES_PER_CLASS = 6;

  /** Many have a superclass or an interface that users cannot name. */
  private static final List<Object> SAMPLES =
      List.of(
          new StringBuilder("a"),
          new StringBuffer("a"),
          "a",
          new LongAdder(),
          new DoubleAdder(),
          new LongAccumulator(Long::sum, 0),
          new AtomicLong(),
          ConcurrentHashMap.newKeySet(),
          new ConcurrentHashMap<>(),
          new ConcurrentSkipListMap<>(),
          new ArrayList<>(),
          new LinkedList<>(),
          new ArrayDeque<>(),
          new TreeMap<>(),
          new LinkedHashMap<>(),
          new PriorityQueue<>(),
          new Properties(),
          new BitSet(),
          BigDecimal.TEN,
          BigInteger.TEN,
          LocalDate.EPOCH,
          JapaneseDate.of(2000, 1, 1),
          ThaiBuddhistDate.of(2500, 1, 1),
          MinguoDate.of(100, 1, 1),
          Duration.ZERO,
          Instant.EPOCH,
          ZoneOffset.UTC,
          DayOfWeek.MONDAY,
          Optional.of(1),
          ByteBuffer.allocate(8),
          CharBuffer.allocate(8),
          Locale.ROOT,
          Pattern.compile("a"),
          Pattern.compile("a").matcher("a"),
          new StringJoiner(","),
          new UUID(1, 2),
          URI.create("a:b"),
          new GregorianCalendar(2000, 1, 1),
          new DecimalFormat(),
          new StringWriter(),
          new ByteArrayOutputStream(),
          new CRC32(),
          new IntSummaryStatistics(),
          new ReentrantReadWriteLock(),
          new IllegalStateException(),
          new ZipEntry("a"),
          new JarEntry("a"),
          String.class);

  private static final Map<Class<?>, String> ARGUMENTS =
      Map.of(
          int.class,
          "0",
          long.class,
          "1L",
          double.class,
          "1.0",
          boolean.class,
          "true",
          char.class,
          "'a'",
          String.class,
          "\"a\"");

  @Test
  public void eachBuildsAndGivesWhatPlainJavaGives() throws Exception {
    Random random = new Random(SEED);
    StringBuilder source =
        new StringBuilder(
            "@org.typedcontracts.Contracted @SuppressWarnings({\"cast\", \"deprecation\", \"removal\", \"rawtypes\", \"unchecked\"}) public class Many {\n");
    List<Object> receivers = new ArrayList<>();
    for (Object sample : SAMPLES) {
      List<String> calls = calls(typeOf(sample));
      Collections.shuffle(calls, random);
      for (String call : calls.subList(0, Math.min(CLAUSES_PER_CLASS, calls.size()))) {
        // A second class is only in scope, and a private field is reached through a handle.
        Class<?> other = typeOf(SAMPLES.get(random.nextInt(SAMPLES.size())));
        String clause =
            List.of(
                    "(Object) x.%s != this",
                    "(Object) f%2$d.%1$s != this",
                    "java.util.stream.Stream.of(x).allMatch(y -> (Object) y.%s != this)")
                .get(random.nextInt(3))
                .formatted(call, receivers.size());
        source.append(
            "private %1$s f%2$d; @org.typedcontracts.Requires(%3$s) public boolean m%2$d(%1$s x, %4$s other) { f%2$d = x; return %5$s; }\n"
                .formatted(
                    typeOf(sample).getCanonicalName(),
                    receivers.size(),
                    Compilation.quote(clause),
                    other.getCanonicalName(),
                    clause));
        receivers.add(sample);
      }
    }
    Compilation built = Compilation.of(source + "}").succeeded();
    Object many = built.load("Many").getConstructor().newInstance();
    int held = 0;
    for (Method method : built.load("Many").getDeclaredMethods()) {
      if (!method.isSynthetic()) {
        Object receiver = receivers.get(Integer.parseInt(method.getName().substring(1)));
        Throwable plain = catchThrowable(() -> method.invoke(many, receiver, null));
        Class<?>[] types = method.getParameterTypes();
        Miss miss =
            built
                .call(
                    "Many",
                    "requires %s(%s,%s)"
                        .formatted(method.getName(), keyOf(types[0]), keyOf(types[1])),
                    many,
                    receiver,
                    null)
                .check();
        assertThat(miss == null)
            .as("%s, seed %d: %s", method, SEED, plain)
            .isEqualTo(plain == null);
        held += miss == null ? 1 : 0;
      }
    }
    assertThat(held).isGreaterThan(SAMPLES.size() * 3);
  }

  private static Class<?> typeOf(Object sample) {
    Class<?> type = sample.getClass();
    while (!Modifier.isPublic(type.getModifiers())) {
      type = type.getSuperclass();
    }
    return type;
  }

  /** Only those that read, so that the second evaluation meets what the first did. */
  private static List<String> calls(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(
            method ->
                method.getReturnType() != void.class
                    && !Modifier.isStatic(method.getModifiers())
                    && method.getExceptionTypes().length == 0)
        .filter(
            method ->
                method
                    .getName()
                    .matches(
                        "(is|has|to|get(?!And|Then|Char|Short|Int|Long|Float|Double)[A-Z]|length|size|.*Value|charAt|indexOf|contains|sum$|capacity).*"))
        .filter(method -> ARGUMENTS.keySet().containsAll(List.of(method.getParameterTypes())))
        .map(
            method ->
                method.getName()
                    + Stream.of(method.getParameterTypes())
                        .map(ARGUMENTS::get)
                        .collect(Collectors.joining(", ", "(", ")")))
        .distinct()
        .sorted()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String keyOf(Class<?> parameter) {
    return parameter.getTypeName().replaceAll(".*\\.", "");
  }
}
