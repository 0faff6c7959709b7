package org.typedcontracts.internal.spring.binding;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.internal.call.Updates;

/** Surrounds a resolver of Spring MVC that binds a form or a body. */
record ServletBinding(HandlerMethodArgumentResolver usual)
    implements HandlerMethodArgumentResolver {
  static void installIn(Object bean) {
    RequestMappingHandlerAdapter adapter = (RequestMappingHandlerAdapter) bean;
    adapter.setArgumentResolvers(
        Objects.requireNonNull(adapter.getArgumentResolvers()).stream()
            .map(
                each ->
                    each instanceof ModelAttributeMethodProcessor
                            || each instanceof AbstractMessageConverterMethodArgumentResolver
                        ? new ServletBinding(each)
                        : each)
            .toList());
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return usual.supportsParameter(parameter);
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    AtomicReference<@Nullable Object> argument = new AtomicReference<>();
    try {
      Set<Object> filled =
          Updates.filledDuring(
              () -> argument.getAndSet(usual.resolveArgument(parameter, model, request, binders)));
      Input.check(argument.get());
      filled.forEach(Updates::check); // A library's container may hide these from the check above.
    } catch (Exception | ContractViolation failure) {
      Throwable violation = Input.violationIn(failure).orElse(null);
      if (violation == null) {
        throw failure;
      }
      errorsOf(argument.get(), parameter, model)
          .orElseThrow(() -> Input.badRequest(violation))
          .reject(Input.CODE, Input.MESSAGE);
    }
    return argument.get();
  }

  /** A controller that takes the errors next deals with them itself. */
  private static Optional<BindingResult> errorsOf(
      @Nullable Object argument, MethodParameter parameter, @Nullable ModelAndViewContainer model) {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return argument == null
            || model == null
            || next == types.length
            || !Errors.class.isAssignableFrom(types[next])
        ? Optional.empty()
        : model.getModel().values().stream()
            .filter(BindingResult.class::isInstance)
            .map(BindingResult.class::cast)
            .filter(result -> result.getTarget() == argument)
            .findFirst();
  }
}
