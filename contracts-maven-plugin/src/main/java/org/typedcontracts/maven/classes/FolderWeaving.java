package org.typedcontracts.maven.classes;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.typedcontracts.linker.Folders;
import org.typedcontracts.linker.LinkException;
import org.typedcontracts.linker.Linker;
import org.typedcontracts.linker.ModuleInfo;
import org.typedcontracts.linker.OutsideLists;
import org.typedcontracts.linker.References;
import org.typedcontracts.linker.weaver.AspectJWeaver;

/** Works out the checked form of each class in a folder. */
public final class FolderWeaving {
  private static final int MOST_NAMES = 5;
  private static final String MODULE_INFO = "module-info.class";

  private final Workspace workspace;
  private final Path classes;
  private final Log log;
  private final Linker linker;
  private final AspectJWeaver weaver;
  private final References references;

  public FolderWeaving(Workspace workspace, ClassPath classPath, Log log) throws IOException {
    this.workspace = workspace;
    classes = workspace.classes();
    this.log = log;
    linker = new Linker(classPath);
    weaver = new AspectJWeaver(classPath, OutsideLists.pointcuts(classPath), linker);
    references = new References(classPath);
  }

  /** The new bytes of those class files that need a change. */
  public Map<Path, byte[]> changesTo(List<Path> files) throws IOException, MojoFailureException {
    Map<Path, byte[]> changes = new TreeMap<>();
    boolean wovenByOthers = false;
    for (Path file : files) {
      if (workspace.isChanged(file)) {
        continue; // An earlier phase of this build has woven it.
      }
      byte[] bytes = Files.readAllBytes(file);
      Path name = classes.relativize(file);
      if (Linker.hasChecks(bytes)) {
        wovenByOthers = true;
      } else if (name.startsWith("META-INF")) {
        warnIfContracted(name, bytes);
      } else if (!name.endsWith(MODULE_INFO)) {
        putIfChanged(changes, file, bytes, weave(name, bytes));
      }
    }
    // The project's own ajc has our aspects too, so its work only needs linking.
    if (wovenByOthers) {
      log.info("contracts-linker: " + Folders.link(classes, linker));
    }
    linker.report(log::info, log::warn);
    warnOfMissingTypes();
    return changes;
  }

  /**
   * The new bytes of the module's descriptors, if it has any and they need a change. The changes to
   * the classes must have been applied.
   */
  public Map<Path, byte[]> changesToModule(List<Path> files) throws IOException {
    boolean hasChecks = false;
    for (Path file : files) {
      hasChecks = hasChecks || (!file.endsWith(MODULE_INFO) && workspace.isChanged(file));
    }
    Map<Path, byte[]> changes = new TreeMap<>();
    for (Path file : files) {
      if (file.endsWith(MODULE_INFO)) {
        byte[] bytes = Files.readAllBytes(file);
        putIfChanged(changes, file, bytes, ModuleInfo.requiringTheCore(bytes, hasChecks));
      }
    }
    return changes;
  }

  private static void putIfChanged(Map<Path, byte[]> changes, Path file, byte[] old, byte[] next) {
    if (!Arrays.equals(old, next)) {
      changes.put(file, next);
    }
  }

  private byte[] weave(Path name, byte[] bytes) throws IOException, MojoFailureException {
    try {
      references.follow(bytes);
      return weaver.weave(
          name.toString().replace(File.separatorChar, '/').replaceFirst("\\.class$", ""), bytes);
    } catch (LinkException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new MojoFailureException(
          "Cannot weave "
              + classes.resolve(name)
              + ": "
              + e
              + ". If it is damaged, rebuild from clean; if it is for a newer Java, upgrade contracts-maven-plugin.",
          e);
    }
  }

  private void warnIfContracted(Path name, byte[] bytes) {
    if (ClassBytes.isContracted(bytes)) {
      log.warn(
          name
              + " is not woven, so only woven callers check it. Move its contracts to a class that has one version, or use the agent.");
    }
  }

  private void warnOfMissingTypes() {
    Set<String> missing = references.missing();
    if (!missing.isEmpty()) {
      log.warn(
          "The weaver cannot find "
              + missing.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
              + (missing.size() > MOST_NAMES
                  ? " and " + (missing.size() - MOST_NAMES) + " more"
                  : "")
              + ", so methods and calls that involve such a type are not checked. Make it a dependency, or delete the class files in "
              + classes
              + " that are left over.");
    }
  }
}
