import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the aspects from their templates. Advice that binds its arguments is much cheaper than
 * advice that asks the join point for them, but it fits one arity only.
 *
 * <p>Lines between {@code #arities} and {@code #end} are written once for each arity up to six, and
 * once for all that are greater, with:
 *
 * <ul>
 *   <li>{@code $FORMALS}: the advice's parameters;
 *   <li>{@code $ARGS}: the pointcut that binds them;
 *   <li>{@code $ARRAY}: the arguments as an array.
 * </ul>
 */
final class ExpandAspects {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");
  private static final Pattern ARITIES = Pattern.compile("(?s) *#arities\n(.*?) *#end\n");

  private ExpandAspects() {}

  public static void main(String[] args) throws IOException {
    Path templates = Path.of(args[0]);
    Path out = Files.createDirectories(Path.of(args[1]));
    try (Stream<Path> files = Files.list(templates)) {
      for (Path file : files.toList()) {
        String text = Files.readString(file).replace("\r\n", "\n");
        Files.writeString(
            out.resolve(file.getFileName()),
            ARITIES.matcher(text).replaceAll(block -> repeat(block.group(1))));
      }
    }
  }

  private static String repeat(String block) {
    return Matcher.quoteReplacement(
        IntStream.rangeClosed(0, NAMES.size() + 1)
            .mapToObj(arity -> forArity(block, arity))
            .collect(Collectors.joining("\n")));
  }

  private static String forArity(String block, int arity) {
    boolean many = arity > NAMES.size();
    List<String> bound = NAMES.subList(0, many ? 0 : arity);
    String names = String.join(", ", bound);
    String pattern = many ? String.join(", ", Collections.nCopies(arity, "*")) + ", .." : names;
    String array = arity == 0 ? "Checks.NO_ARGUMENTS" : "new Object[] {" + names + "}";
    return block
        .replace(
            "$FORMALS",
            bound.stream().map(name -> ", Object " + name).collect(Collectors.joining()))
        .replace("(, ", "(")
        .replace("$ARGS", "args(" + pattern + ")")
        .replace("$ARRAY", many ? "thisJoinPoint.getArgs()" : array);
  }
}
