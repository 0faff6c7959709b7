package org.typedcontracts.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads the copies of AspectJ's weaver, the aspects and the linker inside the agent's jar. The jar
 * is on the application's class path, where a visible weaver would replace the version that Spring
 * AOP or another agent expects.
 */
final class WeaverLoader extends ClassLoader {
  private static final String EMBEDDED = "META-INF/weaver/";
  private static final String BRIDGE = "org.typedcontracts.agent.weaver.";

  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;

  private WeaverLoader(ZipFile jar) {
    // Below the application's loader, AspectJ's own agent would find an aop.xml and weave here too.
    super("contracts-agent", getPlatformClassLoader());
    this.jar = jar;
  }

  static WeaverLoader open() throws IOException, URISyntaxException {
    URL location = WeaverLoader.class.getProtectionDomain().getCodeSource().getLocation();
    return new WeaverLoader(new ZipFile(new File(location.toURI())));
  }

  /** A weaver that finds types through a loader, and does not keep that loader alive. */
  Weaver newWeaver(ClassLoader loader, OutsideContracts outside)
      throws ReflectiveOperationException {
    return loadClass(BRIDGE + "LinkingWeaver")
        .asSubclass(Weaver.class)
        .getConstructor(ClassLoader.class, Set.class)
        .newInstance(loader, outside.pointcuts());
  }

  /** The {@code @ContractsFor} types that a loader sees. */
  @SuppressWarnings("unchecked") // The linker's classes can only be reached by reflection.
  OutsideContracts outsideContractsOf(ClassLoader loader) throws ReflectiveOperationException {
    return OutsideContracts.of(
        (Set<String>)
            loadClass("org.typedcontracts.linker.OutsideLists")
                .getMethod("pointcuts", ClassLoader.class)
                .invoke(null, loader));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.equals(Weaver.class.getName())) {
      return Weaver.class;
    }
    boolean bridge = name.startsWith(BRIDGE);
    if (!bridge && !isEmbedded(name)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : define(name, bridge ? "" : EMBEDDED);
    }
  }

  private static boolean isEmbedded(String name) {
    return name.startsWith("org.aspectj.")
        || name.startsWith("aj.org.")
        || name.startsWith("org.objectweb.asm.")
        || name.startsWith("org.typedcontracts.linker.");
  }

  private Class<?> define(String name, String directory) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(directory + name.replace('.', '/') + ".class");
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    return Weaver.class.getClassLoader().getResource(EMBEDDED + name);
  }
}
