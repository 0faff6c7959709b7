package org.typedcontracts.linker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Reads the processor's lists of {@code @ContractsFor} types, where each type has the pointcut of
 * its calls as a comment. A tool that merges jars may keep only one of their lists, so the classes
 * beside a list are searched for types that it lacks.
 */
public final class OutsideLists {
  private static final String LIST = "META-INF/services/org.typedcontracts.ContractsFor";
  private static final String CLAUSES = "$$Contracts.class";

  private OutsideLists() {}

  /** The calls that the {@code @ContractsFor} types of a class path want woven. */
  public static Set<String> pointcuts(ClassLoader classPath) throws IOException {
    Set<String> pointcuts = new TreeSet<>();
    Set<String> listed = new HashSet<>();
    Set<String> unlisted = new TreeSet<>();
    for (URL list : Collections.list(classPath.getResources(LIST))) {
      for (String line : read(list).lines().toList()) {
        String[] parts = line.split("#", 2);
        listed.add(parts[0].strip().replace('.', '/'));
        if (parts.length > 1 && parts[1].strip().startsWith("call(")) {
          pointcuts.add(parts[1].strip());
        }
      }
      filesBeside(list).stream()
          .filter(file -> file.endsWith(CLAUSES))
          .forEach(file -> unlisted.add(file.substring(0, file.length() - CLAUSES.length())));
    }
    unlisted.removeAll(listed);
    ClassFiles classes = new ClassFiles(classPath);
    unlisted.forEach(name -> classes.find(name).ifPresent(type -> addCalls(type, pointcuts)));
    return pointcuts;
  }

  /** The class file does not say which of the target's overloads is meant, so all are woven. */
  private static void addCalls(ClassNode type, Set<String> pointcuts) {
    for (AnnotationNode annotation :
        Objects.requireNonNullElse(type.visibleAnnotations, List.<AnnotationNode>of())) {
      if (annotation.desc.equals("Lorg/typedcontracts/ContractsFor;")
          && annotation.values.get(annotation.values.indexOf("value") + 1) instanceof Type target
          && !target.equals(Steps.OBJECT)) {
        type.methods.stream()
            .filter(OutsideLists::isCheckedAtItsCalls)
            .map(
                method ->
                    "call(!static * %s+.%s(..))".formatted(target.getClassName(), method.name))
            .forEach(pointcuts::add);
      }
    }
  }

  private static boolean isCheckedAtItsCalls(MethodNode method) {
    return (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
        && !method.name.equals(Flow.CONSTRUCTOR)
        && !Stamps.has(method.visibleAnnotations, "Lorg/typedcontracts/internal/view/SearchOnly;");
  }

  private static String read(URL list) throws IOException {
    // The JDK's cache would keep the jar open, and give its old content after a rebuild.
    URLConnection connection = list.openConnection();
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** The names of all resources in the same folder of classes or the same plain jar. */
  private static List<String> filesBeside(URL list) throws IOException {
    Matcher location =
        Pattern.compile("(?:jar:)?file:([^!]*)!?/" + Pattern.quote(LIST)).matcher(list.toString());
    if (!location.matches()) {
      return List.of();
    }
    // A plus in a URL's path is no blank, though the decoder would take it for one.
    String path = URLDecoder.decode(location.group(1).replace("+", "%2B"), StandardCharsets.UTF_8);
    Path root = new File(path).toPath();
    if (Files.isDirectory(root)) {
      return Folders.classFiles(root).stream()
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
