package org.typedcontracts.spring;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mockito.Mockito;
import org.slf4j.LoggerFactory;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.target.EmptyTargetSource;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;
import org.typedcontracts.internal.Log;
import org.typedcontracts.internal.Text;
import org.typedcontracts.internal.Warnings;
import org.typedcontracts.internal.settings.GlobalSettings;
import org.typedcontracts.internal.settings.Rules;
import org.typedcontracts.internal.spring.Repositories;
import org.typedcontracts.internal.spring.SpringProxyTargets;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.internal.view.Overrides;
import org.typedcontracts.internal.view.Types;
import org.typedcontracts.internal.view.Weaving;

/**
 * Refuses beans whose contracts would silently go unchecked. Those known at start-up are reported
 * together, before the web server takes requests; a later one fails its own creation.
 */
final class WeavingCheck implements BeanPostProcessor, SmartLifecycle {
  static final String ON_UNWOVEN = "contracts.on-unwoven";

  private final ConfigurableListableBeanFactory beans;

  /** Each class that takes part, with the name of a bean that has it. */
  private final Map<Class<?>, String> contracted = new ConcurrentHashMap<>();

  /** Classes with nothing more to say about them; prototypes come by again and again. */
  private final Set<Class<?>> settled = ConcurrentHashMap.newKeySet();

  private volatile boolean started;
  private volatile boolean running;

  WeavingCheck(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  /** The classes of the contracted beans so far, and of their repositories' entities. */
  Set<Class<?>> types() {
    return Set.copyOf(contracted.keySet());
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    Map<Class<?>, String> found = new HashMap<>();
    collect(bean, name, found);
    contracted.putAll(found);
    if (started) {
      found.keySet().removeAll(settled);
      enforce(found);
    }
    return bean;
  }

  @Override
  public void start() {
    if (!started) {
      beans.getBeanNamesIterator().forEachRemaining(this::collectByName);
      enforce(contracted);
      started = true;
    }
    running = true;
  }

  @Override
  public void stop() {
    running = false;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public int getPhase() {
    return Integer.MIN_VALUE;
  }

  /** Finds singletons that were registered ready-made, and beans that are yet to be made. */
  private void collectByName(String name) {
    Object singleton = beans.getSingleton(name);
    if (singleton != null) {
      collect(singleton, name, contracted);
    }
    boolean template =
        beans.containsBeanDefinition(name) && beans.getBeanDefinition(name).isAbstract();
    if (!template && (singleton == null || singleton instanceof FactoryBean)) {
      collectClass(beans.getType(name, false), name, contracted);
    }
  }

  private void collect(Object bean, String name, Map<Class<?>, String> found) {
    Advised proxy = SpringProxyTargets.configurationOf(bean);
    Class<?> type = bean.getClass();
    if (proxy != null) {
      // A subclass proxy adds nothing to its target's class, but a JDK proxy may add interfaces.
      if (Proxy.isProxyClass(type)) {
        collectClass(type, name, found);
        collectClass(Repositories.entityOf(type), name, found);
      } else {
        warnOfFinalMethods(ClassUtils.getUserClass(type), name);
      }
      collectTarget(proxy, name, found);
    } else if (settled.contains(type) || !Types.takesPart(type)) {
      settled.add(type);
    } else if (!isMock(bean)) {
      collectClass(type, name, found);
    }
  }

  private void collectTarget(Advised proxy, String name, Map<Class<?>, String> found) {
    if (proxy.getTargetSource() instanceof SingletonTargetSource single) {
      collect(single.getTarget(), name, found);
    } else if (!(proxy.getTargetSource() instanceof EmptyTargetSource)) {
      collectClass(proxy.getTargetClass(), name, found);
    }
  }

  /** Of a bean that is only declared as an abstract type, nothing is known until it is made. */
  private static void collectClass(
      @Nullable Class<?> type, String name, Map<Class<?>, String> found) {
    if (type != null && !Modifier.isAbstract(type.getModifiers()) && Types.takesPart(type)) {
      found.putIfAbsent(ClassUtils.getUserClass(type), name);
    }
  }

  private void enforce(Map<Class<?>, String> types) {
    Map<String, Unchecked> faults = new TreeMap<>();
    types.forEach(
        (type, bean) -> {
          Rules rules = GlobalSettings.get().rulesFor(type);
          if (rules.checks() || rules.audit() != null) {
            Optional<Unchecked> fault = Unchecked.find(type);
            fault.ifPresent(
                found -> faults.put("    bean '" + bean + "': " + found.reason(), found));
            if (fault.isEmpty() && settled.add(type)) {
              warnOfLambda(type, bean);
            }
          }
        });
    if (faults.isEmpty()) {
      return;
    }
    StartupFailure failure =
        new StartupFailure(
            "The contracts of these beans would not be checked:\n\n"
                + String.join("\n", faults.keySet()),
            remedy().of(faults.values()));
    if (!"warn".equals(GlobalSettings.get().values().get(ON_UNWOVEN))) {
      throw failure;
    }
    settled.addAll(types.keySet());
    LoggerFactory.getLogger(Text.LOGGER).warn("{}", failure.getMessage());
  }

  private Remedy remedy() {
    return new Remedy(
        ManagementFactory.getRuntimeMXBean().getInputArguments(),
        AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of());
  }

  /** A subclass proxy cannot pass such a call on, so only a woven call site can find the target. */
  private static void warnOfFinalMethods(Class<?> type, String bean) {
    List<String> methods =
        Types.downTo(type).stream()
            .flatMap(owner -> Types.methods(owner).stream())
            .filter(
                method ->
                    Types.isVirtual(method)
                        && Modifier.isFinal(method.getModifiers())
                        && method.getDeclaringClass() != Object.class)
            .filter(
                method ->
                    Types.takesPart(type)
                        && Overrides.of(type, method).all().stream().anyMatch(Kind::anyWrittenOn))
            .map(method -> Text.name(type, method))
            .toList();
    if (!methods.isEmpty() && Warnings.isFirst("final " + type.getName())) {
      Log.warn(
          "Bean '{}' is behind a subclass proxy, so {} may go unchecked when called by reflection or a method reference. Remove final.",
          bean,
          String.join(" and ", methods));
    }
  }

  /** Only its callers can check a lambda, and an unwoven interface is a hint that they do not. */
  private static void warnOfLambda(Class<?> type, String bean) {
    String unwoven =
        Stream.of(type.getInterfaces())
            .filter(face -> Types.isContracted(face) && !Weaving.isStamped(face))
            .map(Class::getName)
            .collect(Collectors.joining(", "));
    if (type.isHidden() && !unwoven.isEmpty()) {
      LoggerFactory.getLogger(Text.LOGGER)
          .warn(
              "Bean '{}' is a lambda and {} is not woven, so only woven callers check its contracts."
                  + " If the application is not woven, start the JVM with"
                  + " -javaagent:contracts-agent.jar.",
              bean,
              unwoven);
    }
  }

  /** Asking would start Mockito, which attaches an agent. No mock exists before this package. */
  private static boolean isMock(Object bean) {
    ClassLoader loader = WeavingCheck.class.getClassLoader();
    return loader.getDefinedPackage("org.mockito.internal.creation") != null
        && Mockito.mockingDetails(bean).isMock();
  }
}
