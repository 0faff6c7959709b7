package org.typedcontracts.internal.neighbours;

import java.lang.reflect.Proxy;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;
import org.typedcontracts.internal.ClassCache;
import org.typedcontracts.internal.view.Types;

/** Tells who has written a class: the application, a library, or a tool. */
public final class CodeOrigins {
  /** The processor leaves an empty file here for each class that another processor has written. */
  private static final String GENERATED = "META-INF/typed-contracts/generated/";

  /** The JDK's reflection and handles, and those through which other languages make plain calls. */
  private static final List<String> REFLECTION =
      List.of(
          "java.lang.reflect.",
          "java.lang.invoke.",
          "java.lang.Class",
          "jdk.internal.reflect.",
          "sun.reflect.",
          "groovy.lang.",
          "org.codehaus.groovy.",
          "clojure.lang.",
          "kotlin.reflect.");

  private enum Source {
    PROCESSOR,
    DIRECTORY,
    JAR,
    NO_FILE
  }

  private static final ClassCache<Source> SOURCES =
      new ClassCache<>() {
        @Override
        protected Source compute(Class<?> type) {
          ClassLoader loader = type.getClassLoader();
          if (loader.getResource(type.getName().replace('.', '/') + ".class") == null) {
            return Source.NO_FILE;
          }
          if (loader.getResource(GENERATED + type.getNestHost().getName()) != null) {
            return Source.PROCESSOR;
          }
          CodeSource source = type.getProtectionDomain().getCodeSource();
          URL location = source == null ? null : source.getLocation();
          return location != null
                  && location.getProtocol().equals("file")
                  && location.getPath().endsWith("/")
              ? Source.DIRECTORY
              : Source.JAR;
        }
      };

  private CodeOrigins() {}

  private static Source sourceOf(Class<?> type) {
    return Types.isJdks(type) ? Source.JAR : SOURCES.get(type);
  }

  /** Whether a class only passes calls on, by reflection or a handle. */
  public static boolean isReflection(Class<?> code) {
    for (String prefix : REFLECTION) {
      if (code.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a library has written a frame's code as bytecode, so that it has no source. */
  static boolean isBytecodeOnly(StackWalker.StackFrame frame) {
    Class<?> code = frame.getDeclaringClass();
    return (code.isSynthetic() || Proxy.isProxyClass(code) || sourceOf(code) == Source.NO_FILE)
        && frame.getLineNumber() < 0;
  }

  /** Whether an annotation processor has written a class. */
  static boolean isFromProcessor(Class<?> code) {
    return sourceOf(code) == Source.PROCESSOR;
  }

  /**
   * Whether some code is sure to be the application's, which has an object's class. Its jar says
   * nothing, since an application may be shaded together with its libraries.
   */
  static boolean isApplications(Class<?> code, Class<?> type) {
    return !Types.isJdks(code)
        && (sourceOf(code) == Source.DIRECTORY
            || code.getPackageName().equals(type.getPackageName())
            || Types.takesPart(code));
  }

  /** Whether the packages of two classes begin alike, as those of one vendor do. */
  public static boolean shareVendor(Class<?> one, Class<?> other) {
    String ours = vendorOf(one);
    String theirs = vendorOf(other);
    return ours.startsWith(theirs) || theirs.startsWith(ours);
  }

  /** The first two parts of a class's package, with a dot after them. */
  static String vendorOf(Class<?> type) {
    String name = type.getPackageName().concat(".");
    int secondDot = name.indexOf('.', name.indexOf('.') + 1);
    return secondDot < 0 ? name : name.substring(0, secondDot + 1);
  }
}
