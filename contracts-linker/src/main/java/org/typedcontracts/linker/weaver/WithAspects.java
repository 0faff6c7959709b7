package org.typedcontracts.linker.weaver;

import java.io.InputStream;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives the class files of an application, and our own copies of the aspects and of AspectJ's
 * types. Linked code names neither, so the application need not have them.
 */
final class WithAspects extends ClassLoader {
  private final WeakReference<ClassLoader> application;

  WithAspects(ClassLoader application) {
    super(null);
    this.application = new WeakReference<>(application);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    ClassLoader source =
        name.startsWith("org/typedcontracts/aspects/") || name.startsWith("org/aspectj/")
            ? WithAspects.class.getClassLoader()
            : application.get();
    return source == null ? null : source.getResourceAsStream(name);
  }
}
