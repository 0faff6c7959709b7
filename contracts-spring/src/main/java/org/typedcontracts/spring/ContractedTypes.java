package org.typedcontracts.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.runtime.v1.CompiledContracts;

/** An application's contracted types: those of its beans, and the others in its own packages. */
final class ContractedTypes {
  private final ApplicationContext context;
  private final Supplier<Set<Class<?>>> scanned = SingletonSupplier.of(this::scan);

  ContractedTypes(ApplicationContext context) {
    this.context = context;
  }

  /** Sorted by name. A lambda or a JDK proxy is represented by its interfaces. */
  Set<Class<?>> all() {
    Set<Class<?>> all = byName();
    all.addAll(scanned.get());
    context.getBeanProvider(WeavingCheck.class).stream()
        .flatMap(check -> check.types().stream())
        .flatMap(type -> Types.downTo(type).stream())
        .filter(type -> Types.takesPart(type) && !type.isHidden() && !Proxy.isProxyClass(type))
        .forEach(all::add);
    return all;
  }

  private Set<Class<?>> scan() {
    Set<Class<?>> found = byName();
    List<String> packages =
        AutoConfigurationPackages.has(context) ? AutoConfigurationPackages.get(context) : List.of();
    try {
      for (String name : packages) {
        String pattern = name.replace('.', '/') + "/**/*" + CompiledContracts.SUFFIX + ".class";
        for (Resource generated : context.getResources("classpath*:" + pattern)) {
          String owner = ownerOf(generated);
          // An incremental build can leave a generated class behind.
          if (ClassUtils.isPresent(owner, context.getClassLoader())) {
            found.add(ClassUtils.resolveClassName(owner, context.getClassLoader()));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    found.removeIf(type -> !Types.takesPart(type));
    return found;
  }

  private String ownerOf(Resource generated) throws IOException {
    String name =
        new SimpleMetadataReaderFactory(context)
            .getMetadataReader(generated)
            .getClassMetadata()
            .getClassName();
    return name.substring(0, name.length() - CompiledContracts.SUFFIX.length());
  }

  private static Set<Class<?>> byName() {
    return new TreeSet<>(Comparator.comparing(Class::getName));
  }
}
