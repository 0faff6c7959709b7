/** Contracts: the annotations, the violations, the settings, and the checks themselves. */
@SuppressWarnings("module") // The library's other jars are built after this one.
module org.typedcontracts {
  requires org.slf4j;
  requires static org.jspecify;

  exports org.typedcontracts;

  // Generated and woven code calls these.
  exports org.typedcontracts.linked.v2;
  exports org.typedcontracts.linked.v3;
  exports org.typedcontracts.runtime.v1;
  exports org.typedcontracts.runtime.v2;
  exports org.typedcontracts.runtime.v3;

  // These are for the library's other jars. Companions admits those that are on the class path.
  exports org.typedcontracts.internal to
      org.typedcontracts.aspects,
      org.typedcontracts.jdk,
      org.typedcontracts.search,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.advice to
      org.typedcontracts.aspects,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.audit.store to
      org.typedcontracts.search;
  exports org.typedcontracts.internal.call to
      org.typedcontracts.aspects,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.neighbours to
      org.typedcontracts.aspects,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.plan to
      org.typedcontracts.search;
  exports org.typedcontracts.internal.policy to
      org.typedcontracts.aspects,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.released to
      org.typedcontracts.aspects;
  exports org.typedcontracts.internal.report to
      org.typedcontracts.search,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.settings to
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.testing to
      org.typedcontracts.hooks;
  exports org.typedcontracts.internal.thread to
      org.typedcontracts.aspects,
      org.typedcontracts.jdk,
      org.typedcontracts.spring;
  exports org.typedcontracts.internal.trial to
      org.typedcontracts.search;
  exports org.typedcontracts.internal.view to
      org.typedcontracts.aspects,
      org.typedcontracts.jdk,
      org.typedcontracts.search,
      org.typedcontracts.spring;

  uses org.slf4j.spi.SLF4JServiceProvider;
  uses org.typedcontracts.internal.neighbours.ProxyTargets;
  uses org.typedcontracts.internal.view.OlderFormat;

  provides java.util.spi.ToolProvider with
      org.typedcontracts.internal.released.ModuleAnchor;
  provides org.typedcontracts.internal.view.OlderFormat with
      org.typedcontracts.internal.released.ReleasedFormats;
}
