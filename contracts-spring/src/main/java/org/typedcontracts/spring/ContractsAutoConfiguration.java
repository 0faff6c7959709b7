package org.typedcontracts.spring;

import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.typedcontracts.runtime.v3.Companions;

/** Adds the {@code contracts} endpoint and the violation counters, where their libraries are. */
@AutoConfiguration
public final class ContractsAutoConfiguration {
  ContractsAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
  static class WithActuator {
    static {
      Companions.admitFromClassPath();
    }

    /**
     * Boot also takes {@code enabled=true} and a default for all endpoints to mean write access.
     * Neither shows that the operator meant checks to be switched off from outside.
     */
    @Bean
    @ConditionalOnAvailableEndpoint
    ContractsEndpoint contractsEndpoint(ApplicationContext context) {
      String access = context.getEnvironment().getProperty("management.endpoint.contracts.access");
      ContractedTypes types = new ContractedTypes(context);
      return "unrestricted".equalsIgnoreCase(access)
          ? new WritableContractsEndpoint(types)
          : new ContractsEndpoint(types);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class WithMicrometer {
    static {
      Companions.admitFromClassPath();
    }

    @Bean
    ViolationMeters contractViolationMeters() {
      return new ViolationMeters();
    }
  }
}
