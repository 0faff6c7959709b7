package org.typedcontracts.processor.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.typedcontracts.processor.diagnostics.Problem;
import org.typedcontracts.processor.diagnostics.Refusal;

/**
 * A clause made ready for javac's parser. Both strings have the same length, so a position in the
 * syntax tree holds for each.
 *
 * @param written the clause with its Unicode escapes decoded
 * @param java the same with comments blanked and each implication spelled as {@code ^=}, which has
 *     the right precedence and grouping, and takes any left side as far as the parser cares
 */
public record ClauseText(String written, String java) {
  static final int MAX_LENGTH = 10_000;
  static final int MAX_DEPTH = 100;
  public static final String IMPLIES = "==>";

  private static final String TEXT_BLOCK = "\"\"\"";
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");

  static ClauseText of(String clause) {
    if (clause.length() > MAX_LENGTH) {
      throw new Refusal(Problem.TOO_LONG, MAX_LENGTH);
    }
    String written = decode(clause).replace("\r\n", "\n").replace('\r', '\n');
    StringBuilder java = new StringBuilder();
    int depth = 0;
    while (java.length() < written.length()) {
      int at = java.length();
      char c = written.charAt(at);
      if (written.startsWith("//", at) || written.startsWith("/*", at)) {
        java.append(" ".repeat(endOfComment(written, at) - at));
      } else if (c == '"' || c == '\'') {
        java.append(written, at, endOfLiteral(written, at));
      } else if (written.startsWith(IMPLIES, at)) {
        java.append(" ^=");
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        if (depth < 0) {
          throw new Refusal(Problem.SYNTAX, "'" + c + "' closes nothing");
        }
        if (depth > MAX_DEPTH) {
          throw new Refusal(Problem.TOO_DEEP, MAX_DEPTH);
        }
        java.append(c);
      }
    }
    if (depth > 0) {
      throw new Refusal(Problem.SYNTAX, "a bracket is not closed");
    }
    if (java.toString().isBlank()) {
      throw new Refusal(Problem.EMPTY);
    }
    return new ClauseText(written, java.toString());
  }

  private static String decode(String clause) {
    return ESCAPE
        .matcher(clause)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null
                        ? match.group()
                        : String.valueOf((char) Integer.parseInt(match.group(1), 16))));
  }

  private static int endOfComment(String text, int start) {
    if (text.startsWith("//", start)) {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    int end = text.indexOf("*/", start + 2);
    if (end < 0) {
      throw new Refusal(Problem.SYNTAX, "a comment is not closed");
    }
    return end + 2;
  }

  private static int endOfLiteral(String text, int start) {
    String quote =
        text.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : text.substring(start, start + 1);
    int at = start + quote.length();
    while (at < text.length()) {
      if (text.startsWith(quote, at)) {
        return at + quote.length();
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    throw new Refusal(Problem.SYNTAX, "a literal is not closed");
  }
}
