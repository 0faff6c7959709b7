package org.typedcontracts.internal.spring.binding;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.AbstractMessageReaderArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import org.typedcontracts.internal.Log;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Surrounds a resolver of WebFlux that binds a form or a body. */
record ReactiveBinding(HandlerMethodArgumentResolver usual)
    implements HandlerMethodArgumentResolver {
  /** The adapter offers no way to replace a resolver. */
  @SuppressWarnings("unchecked") // The field is declared so.
  static void installIn(Object adapter) {
    if (field(field(adapter, "methodResolver"), "requestMappingResolvers")
        instanceof ArrayList<?> resolvers) {
      ((List<HandlerMethodArgumentResolver>) resolvers)
          .replaceAll(
              each ->
                  each instanceof ModelAttributeMethodArgumentResolver
                          || each instanceof AbstractMessageReaderArgumentResolver
                      ? new ReactiveBinding(each)
                      : each);
    } else {
      Log.warn(
          "In this version of WebFlux, invariants are not checked when binding ends, but at the object's next call.");
    }
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return usual.supportsParameter(parameter);
  }

  @Override
  public Mono<Object> resolveArgument(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    return checked(usual.resolveArgument(parameter, context, exchange))
        .map(
            argument ->
                argument instanceof Mono<?> later
                    ? checked(later)
                    : argument instanceof Flux<?> many
                        ? many.doOnNext(Input::check).onErrorMap(ReactiveBinding::rejected)
                        : argument);
  }

  private static <T> Mono<T> checked(Mono<T> bound) {
    return bound.doOnNext(Input::check).onErrorMap(ReactiveBinding::rejected);
  }

  private static Throwable rejected(Throwable failure) {
    return Input.violationIn(failure).<Throwable>map(Input::badRequest).orElse(failure);
  }

  private static @Nullable Object field(@Nullable Object owner, String name) {
    Field field = owner == null ? null : ReflectionUtils.findField(owner.getClass(), name);
    return field != null && field.trySetAccessible()
        ? ReflectionUtils.getField(field, owner)
        : null;
  }
}
