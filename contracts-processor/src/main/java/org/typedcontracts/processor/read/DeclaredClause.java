package org.typedcontracts.processor.read;

import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.processor.diagnostics.Location;

/**
 * One string of a contract annotation.
 *
 * @param on the type of {@code thrown}, for {@code @EnsuresOnThrow}
 */
public record DeclaredClause(
    ContractKind kind, String text, @Nullable TypeMirror on, Location location) {
  private static final int QUOTED_LENGTH = 200;

  /** Reports an error that quotes the clause, which may be a constant declared elsewhere. */
  public void reportError(String message) {
    String quoted = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    String full =
        "@" + kind.simpleName() + "(\"" + quoted.replaceAll("\\R", " ") + "\"): " + message;
    location.reporter().report(Diagnostic.Kind.ERROR, full, location);
  }
}
