package org.typedcontracts.benchmarks.real;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Compiles and instruments sources with Cofoja, which was written for Java 8. */
final class CofojaCompiler {
  private static final String OWN_CLASS_PATH = System.getProperty("java.class.path");

  private CofojaCompiler() {}

  static Path jar() {
    return ownJar("cofoja-");
  }

  static void compile(Path project, Path sources, List<Path> dependencies, Path classes)
      throws IOException, InterruptedException {
    Path plain = Files.createDirectories(project.resolve("target").resolve("plain"));
    // Our ASM comes first, since the one that Cofoja brings cannot read the classes of the JDK.
    List<Path> classPath =
        new ArrayList<>(List.of(plain, ownJar("asm-9"), ownJar("asm-all-"), jar()));
    classPath.addAll(dependencies);
    Command javac =
        Command.jdk(project, "javac")
            .with("-g", "-source", "8", "-target", "8", "-encoding", "UTF-8", "-d", plain)
            .with("-cp", Folders.classPath(classPath))
            .withAll(Folders.files(sources, ".java"));
    // Cofoja compiles the contracts against class files, so those have to exist first.
    javac.with("-proc:none").run(project.resolve("build.log"));
    javac
        .withAll(
            Stream.of("api", "code", "file", "main", "model", "processing", "tree", "util")
                .map(
                    name ->
                        "-J--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED")
                .toList())
        .with("-proc:only", "-processor", "com.google.java.contract.core.apt.AnnotationProcessor")
        .with("-Acom.google.java.contract.classpath=" + Folders.classPath(classPath))
        .with("-Acom.google.java.contract.classoutput=" + plain)
        .run(project.resolve("contracts.log"));
    for (Path file : Folders.files(plain, "")) {
      Files.write(file, asJava8(Files.readAllBytes(file)));
    }
    // Its agent fails on Java 17; the offline instrumenter works.
    Command.jdk(project, "java")
        .with("-cp", Folders.classPath(classPath))
        .with("-Dcom.google.java.contract.classoutput=" + Files.createDirectories(classes))
        .with("com.google.java.contract.core.agent.PreMain")
        .withAll(Folders.files(plain, ".class"))
        .run(project.resolve("instrument.log"));
  }

  /**
   * Cofoja compiles its contract files and helper classes for the running JDK, whatever the target
   * is, and its instrumenter then fails on their nest attributes.
   */
  private static byte[] asJava8(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor downgrade =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              String signature,
              String parent,
              String[] interfaces) {
            super.visit(Opcodes.V1_8, access, name, signature, parent, interfaces);
          }

          @Override
          public void visitNestHost(String host) {}

          @Override
          public void visitNestMember(String member) {}
        };
    new ClassReader(classFile).accept(downgrade, 0);
    return writer.toByteArray();
  }

  private static Path ownJar(String prefix) {
    return Stream.of(OWN_CLASS_PATH.split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(entry -> entry.getFileName().toString().startsWith(prefix))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("No jar's name starts with " + prefix));
  }
}
