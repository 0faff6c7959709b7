package org.typedcontracts.internal.report;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.Blame;
import org.typedcontracts.internal.view.Types;

/**
 * The stack as the user's source has it: without the library's frames, and without those that
 * around advice adds in format 1 and for a redirect. Code that the weaver has moved has the true
 * line, and the method it came from has the true name. Here they are one frame again.
 */
public final class Trace {
  private static final int MAX_FRAMES = 1024;
  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(
              StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES));

  /** It is not written out, since a tool may have moved the library to another package. */
  private static final String ROOT = Blame.class.getPackageName();

  private static final List<String> LIBRARY =
      List.of(ROOT + ".internal.", ROOT + ".aspects.", ROOT + ".runtime.", ROOT + ".linked.");

  private static final Pattern PROXY =
      Pattern.compile(
          ".*(\\$\\$SpringCGLIB\\$\\$|\\$HibernateProxy|\\$Proxy\\d|ClientProxy|\\$Intercepted).*");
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
   * @param thrown the exception that left the member, if one did
   */
  public Trace(Executable member, boolean inBody, @Nullable Exception thrown) {
    this.member = member;
    this.inBody = inBody;
    StackWalker.StackFrame top = null;
    int line = 0;
    for (StackWalker.StackFrame frame : WALKER.walk(all -> all.limit(MAX_FRAMES).toList())) {
      String method = frame.getMethodName();
      if (!isUsers(frame)) {
        continue;
      }
      if (WeaverNames.isMoved(method)) {
        // Code that the weaver makes up claims to be on line 1.
        line = line <= 1 ? frame.getLineNumber() : line;
      } else if (top == null || !inBody || frames.size() > 1 || !Types.isBridgeTo(frame, top)) {
        top = top == null ? frame : top;
        frames.add(
            line > 1 ? atLine(frame.toStackTraceElement(), line) : frame.toStackTraceElement());
        line = 0;
      }
    }
    if (thrown != null && !frames.isEmpty()) {
      takeLineFrom(thrown);
    }
  }

  /** Whether a frame is neither the library's nor one that the weaver has made up. */
  public static boolean isUsers(StackWalker.StackFrame frame) {
    for (String prefix : LIBRARY) {
      if (frame.getClassName().startsWith(prefix)) {
        return false;
      }
    }
    return !WeaverNames.isGlue(frame.getClassName(), frame.getMethodName());
  }

  /** The handler that saw the exception is on no line, but the exception knows where it came by. */
  private void takeLineFrom(Exception thrown) {
    StackTraceElement top = frames.get(0);
    Stream.of(thrown.getStackTrace())
        .filter(
            frame ->
                frame.getClassName().equals(top.getClassName())
                    && frame.getMethodName().equals(top.getMethodName())
                    && frame.getLineNumber() > 1)
        .findFirst()
        .ifPresent(frame -> frames.set(0, frame));
  }

  StackTraceElement[] frames() {
    return frames.toArray(StackTraceElement[]::new);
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
