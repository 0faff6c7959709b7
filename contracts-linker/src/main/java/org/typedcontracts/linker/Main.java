package org.typedcontracts.linker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command: {@code java -jar contracts-linker-cli.jar FOLDER...}. */
public final class Main {
  private static final String USAGE =
      "Give the folders of classes that AspectJ has woven, as in: java -jar contracts-linker-cli.jar target/classes";

  private Main() {}

  /**
   * Links the class files in each folder, in place.
   *
   * @throws LinkException if one cannot be linked; that file is left as it was
   */
  public static void main(String[] arguments) throws IOException {
    // No System.exit: exec-maven-plugin runs this in Maven's own JVM.
    if (arguments.length == 0) {
      throw new LinkException(USAGE);
    }
    List<Path> folders = new ArrayList<>();
    for (String argument : arguments) {
      Path folder = Path.of(argument);
      if (Files.isDirectory(folder)) {
        folders.add(folder);
      } else if (Files.exists(folder)) {
        throw new LinkException(argument + " is not a folder. " + USAGE);
      } else {
        System.out.println(
            "contracts-linker: there is no folder " + argument + ", so nothing to link in it.");
      }
    }
    Folders.link(folders, System.out::println);
  }
}
