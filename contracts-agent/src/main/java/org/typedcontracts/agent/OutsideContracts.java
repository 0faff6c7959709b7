package org.typedcontracts.agent;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code @ContractsFor} types that one loader sees.
 *
 * @param indexes the text of the processor's lists of them
 * @param methods the names of the methods whose calls they want woven
 */
record OutsideContracts(String indexes, Set<String> methods) {
  private static final String INDEX = "META-INF/services/org.typedcontracts.ContractsFor";
  private static final Pattern METHOD = Pattern.compile("\\.([^.\\s(]+)\\(");

  static OutsideContracts seenBy(ClassLoader loader) throws IOException {
    StringBuilder all = new StringBuilder();
    for (URL index : Collections.list(loader.getResources(INDEX))) {
      try (InputStream in = index.openStream()) {
        all.append(new String(in.readAllBytes(), StandardCharsets.UTF_8)).append('\n');
      }
    }
    Set<String> methods = new HashSet<>();
    for (Matcher method = METHOD.matcher(all); method.find(); ) {
      methods.add(method.group(1));
    }
    return new OutsideContracts(all.toString(), methods);
  }

  boolean mayBeCalledBy(ClassFile type) {
    return !methods.isEmpty() && !Collections.disjoint(methods, type.calledMethods());
  }
}
