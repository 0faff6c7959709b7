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
 * Writes the aspects from their templates. Advice that binds its arguments allocates nothing, but
 * it fits one arity only; and it cannot call a shared method for the part that proceeds.
 *
 * <p>Lines between {@code #arities} and {@code #end} are written once per arity, with:
 *
 * <ul>
 *   <li>{@code $FORMALS} and {@code $BOUND}: the advice's parameters, with and without types;
 *   <li>{@code $ARGS}: the pointcut that binds them;
 *   <li>{@code $SPREAD}: the six arguments that a check takes;
 *   <li>{@code $PACK}: the statement that packs the arguments, if there are more than six.
 * </ul>
 *
 * <p>{@code #arities bound} leaves out the case of more than six. {@code #checked(receiver)} stands
 * for the text of {@code checked.txt}.
 */
final class ExpandAspects {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");
  private static final Pattern ARITIES = Pattern.compile("(?s) *#arities( bound)?\n(.*?) *#end\n");
  private static final Pattern CHECKED = Pattern.compile("( *)#checked\\((\\w*)\\)\n");

  private ExpandAspects() {}

  public static void main(String[] args) throws IOException {
    Path templates = Path.of(args[0]);
    Path out = Files.createDirectories(Path.of(args[1]));
    String checked = Files.readString(templates.resolve("checked.txt"));
    try (Stream<Path> files = Files.list(templates)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".aj")).toList()) {
        String text = Files.readString(file).replace("\r\n", "\n");
        text =
            CHECKED.matcher(text).replaceAll(use -> include(checked, use.group(1), use.group(2)));
        text =
            ARITIES
                .matcher(text)
                .replaceAll(block -> repeat(block.group(2), block.group(1) == null));
        Files.writeString(out.resolve(file.getFileName()), text);
      }
    }
  }

  private static String include(String text, String indent, String receiver) {
    String filled =
        text.replace("$SELF", receiver.isEmpty() ? "null" : receiver)
            .replace("$RECEIVER", receiver);
    return Matcher.quoteReplacement(filled.indent(indent.length()));
  }

  private static String repeat(String block, boolean packedToo) {
    return Matcher.quoteReplacement(
        IntStream.rangeClosed(0, NAMES.size() + (packedToo ? 1 : 0))
            .mapToObj(arity -> forArity(block, arity))
            .collect(Collectors.joining("\n")));
  }

  private static String forArity(String block, int arity) {
    boolean packed = arity > NAMES.size();
    List<String> bound = NAMES.subList(0, packed ? 0 : arity);
    List<String> passed = packed ? List.of("packed") : bound;
    Stream<String> spread =
        Stream.concat(passed.stream(), Stream.generate(() -> "null")).limit(NAMES.size());
    String pattern =
        packed
            ? String.join(", ", Collections.nCopies(arity, "*")) + ", .."
            : String.join(", ", bound);
    return block
        .replace(
            "$FORMALS",
            bound.stream().map(name -> ", Object " + name).collect(Collectors.joining()))
        .replace("$BOUND", bound.stream().map(name -> ", " + name).collect(Collectors.joining()))
        .replace("(, ", "(")
        .replace("$ARGS", "args(" + pattern + ")")
        .replace("$SPREAD", spread.collect(Collectors.joining(", ")))
        .replace("$PACK", packed ? "Object packed = thisJoinPoint.getArgs();" : "");
  }
}
