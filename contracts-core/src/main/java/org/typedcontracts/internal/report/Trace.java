package org.typedcontracts.internal.report;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.typedcontracts.internal.WeaverNames;
import org.typedcontracts.internal.view.Declaration;

/**
 * The stack as the user's source has it. Code that the weaver has moved has the true line, and the
 * method it came from has the true name. Here they are one frame again.
 */
public final class Trace {
  private static final Pattern LIBRARY =
      Pattern.compile("org\\.typedcontracts\\.(internal|aspects|runtime)\\..*");
  private static final Pattern PROXY =
      Pattern.compile(".*(\\$\\$SpringCGLIB\\$\\$|\\$HibernateProxy|\\$Proxy\\d).*");
  private static final Pattern REFLECTION =
      Pattern.compile("(jdk\\.internal|java\\.lang)\\.(reflect|invoke)\\..*");

  private final List<StackTraceElement> frames = new ArrayList<>();
  private final Executable member;
  private final boolean inBody;

  /**
   * Takes the current thread's stack.
   *
   * @param member what was called
   * @param inBody whether the check runs in the member's body, and not at the call site
   */
  public Trace(Executable member, boolean inBody) {
    this.member = member;
    this.inBody = inBody;
    int line = 0;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String method = frame.getMethodName();
      if (LIBRARY.matcher(frame.getClassName()).matches()
          || WeaverNames.isGlue(frame.getClassName(), method)) {
        continue;
      }
      if (WeaverNames.isMoved(method)) {
        // Code that the weaver makes up claims to be on line 1.
        line = line <= 1 ? frame.getLineNumber() : line;
      } else if (line != 0) {
        frames.add(line > 1 ? atLine(frame, line) : frame);
        line = 0;
      } else if (!isBridge(frame)) {
        frames.add(frame);
      }
    }
  }

  /** A real recursive call would have come through a moved body. */
  private boolean isBridge(StackTraceElement frame) {
    return inBody
        && member instanceof Method
        && frames.size() == 1
        && frames.get(0).getClassName().equals(frame.getClassName())
        && frames.get(0).getMethodName().equals(frame.getMethodName());
  }

  /** The frames for a violation. Woven entry code has no line, so the clause's stands in. */
  StackTraceElement[] framesFor(Breach breach) {
    StackTraceElement[] result = frames.toArray(StackTraceElement[]::new);
    if (startsInBody()) {
      Declaration declaration = breach.declaration();
      if (declaration.type().getName().equals(result[0].getClassName())) {
        result[0] =
            atLine(result[0], declaration.clauses().clauses().get(breach.miss().clause()).line());
      } else if (result[0].getLineNumber() <= 1) {
        result[0] = atLine(result[0], -1);
      }
    }
    return result;
  }

  /** The call site, as in {@code Teller.pay(Teller.java:18)}. */
  public String caller() {
    // For a proxy with no body behind it, an interceptor runs the check.
    boolean intercepted =
        !frames.isEmpty() && frames.get(0).getClassName().startsWith("org.springframework.aop.");
    int index = startsInBody() || intercepted ? firstBeyondProxies() : 0;
    while (index < frames.size()
        && REFLECTION.matcher(frames.get(index).getClassName()).matches()) {
      index++;
    }
    if (index >= frames.size()) {
      return "the start of the thread";
    }
    StackTraceElement frame = frames.get(index);
    String type = frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1);
    String file = Objects.requireNonNullElse(frame.getFileName(), "Unknown Source");
    return type
        + "."
        + frame.getMethodName()
        + "("
        + file
        + (frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "")
        + ")";
  }

  /** A final method is checked at the call site of a subclass proxy, although its body is woven. */
  private boolean startsInBody() {
    return inBody
        && !frames.isEmpty()
        && (!(member instanceof Method) || frames.get(0).getMethodName().equals(member.getName()));
  }

  /** Interceptors stand between a proxy and its target; the caller is whoever called the proxy. */
  private int firstBeyondProxies() {
    int beyond = 1;
    for (int i = 1; i < frames.size(); i++) {
      if (frames.get(i).getMethodName().equals(member.getName())) {
        if (!PROXY.matcher(frames.get(i).getClassName()).matches()) {
          break;
        }
        beyond = i + 1;
      }
    }
    return beyond;
  }

  private static StackTraceElement atLine(StackTraceElement frame, int line) {
    return new StackTraceElement(
        frame.getClassName(), frame.getMethodName(), frame.getFileName(), line);
  }
}
