package org.typedcontracts.internal.report;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;

/** The wording of a violation. */
final class Messages {
  private static final int MAX_ALIGNMENT = 40;

  private Messages() {}

  static String of(Breach breach, Map<String, String> parts, String caller, Rules rules) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(headline(breach));
    if (!breach.clause().message().isEmpty()) {
      lines.add("  " + Text.oneLine(breach.clause().message()));
    }
    int width =
        parts.keySet().stream()
            .mapToInt(String::length)
            .filter(n -> n <= MAX_ALIGNMENT)
            .max()
            .orElse(0);
    parts.forEach(
        (text, value) ->
            lines.add(
                "    " + text + " ".repeat(Math.max(0, width - text.length())) + " = " + value));
    if (breach.miss().cause() != null) {
      lines.add(
          "  the clause threw "
              + Values.show(breach.miss().cause(), breach.member(), breach.clause().text(), rules));
      if (breach.miss().cause().getClass().getSimpleName().equals("LazyInitializationException")) {
        lines.add(
            "  Let the clause read lazy state only if it is loaded: Hibernate.isInitialized(x) ==> ...");
      }
    }
    if (breach.thrown() != null) {
      lines.add(
          "  the method threw "
              + Values.show(breach.thrown(), breach.member(), breach.clause().text(), rules));
    }
    lines.add("  declared at " + breach.location());
    String on = breach.server() == breach.client() ? "" : " on " + Text.name(breach.server());
    String call =
        breach.endsUpdate()
            ? "checked"
            : breach.standsIn()
                ? "called on " + Text.name(breach.server())
                : "called as " + Text.name(breach.client()) + on;
    String how =
        breach.standsIn() ? ", through a type with no contracts or by code that is not woven" : "";
    lines.add("  " + call + " at " + caller + how + ", policy " + rules.policy());
    lines.add("  blame: " + breach.blame().name().toLowerCase(Locale.ROOT) + ". " + reason(breach));
    if (breach.mayBeDeliberate()) {
      lines.add(
          "  If the class deviates on purpose, set contracts.level."
              + Text.escape(breach.server().getName())
              + "=off");
    }
    return lines.toString();
  }

  /** The first line, which holds no run-time value. */
  static String headline(Breach breach) {
    Declaration declaration = breach.declaration();
    String declared =
        Text.name(
            declaration.type(), Objects.requireNonNullElse(declaration.member(), breach.member()));
    String subject =
        switch (declaration.kind()) {
          case PRE -> "Precondition of " + declared + " violated";
          case POST -> "Postcondition of " + declared + " violated";
          case ON_THROW -> "Exceptional postcondition of " + declared + " violated";
          case INVARIANT ->
              "Invariant of "
                  + Text.name(declaration.type())
                  + " violated "
                  + (breach.onExit() ? "after " : "before ")
                  + (breach.endsUpdate()
                      ? "an update"
                      : Text.name(breach.member().getDeclaringClass(), breach.member()));
        };
    return subject + ": " + Text.oneLine(breach.clause().text());
  }

  private static String reason(Breach breach) {
    String client = Text.name(breach.client());
    String server = Text.name(breach.server());
    String declaring = Text.name(breach.declaration().type());
    boolean invariant = breach.declaration().kind() == Kind.INVARIANT;
    return switch (breach.blame()) {
      case CLIENT ->
          invariant
              ? "The object was already broken when the caller used it."
              : breach.standsIn()
                  ? "The call did not meet "
                      + client
                      + "'s precondition, which the caller may have no way to know."
                  : "The caller did not meet " + client + "'s precondition.";
      case HIERARCHY ->
          breach.onExit()
              ? "The method kept "
                  + server
                  + "'s own contract, which promises less than "
                  + declaring
                  + "'s."
              : "The caller met "
                  + client
                  + "'s "
                  + (invariant ? "contract" : "precondition")
                  + "; "
                  + declaring
                  + " demands more.";
      case SERVER ->
          (breach.endsUpdate() ? "The update" : "The code of " + server)
              + (invariant
                  ? " left the object broken."
                  : " did not keep what " + declaring + " promises.");
    };
  }
}
