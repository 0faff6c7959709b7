package org.typedcontracts.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.Test;

/** In production the application lies in a jar like any library, and perhaps in the same one. */
public class FillersInJarsIT {
  @Test
  public void aLibraryFillsInAndTheApplicationsOwnCallsAreOrdinary() throws Exception {
    Path shaded =
        Classes.jar(
            Classes.compile(
                List.of(),
                """
                package org.vendor.model;
                @org.typedcontracts.Contracted @org.typedcontracts.Invariant("low <= high") public class Range {
                  int low, high;
                  public void setLow(int n) { low = n; }
                }""",
                """
                package com.shop.shaded.mapping;
                import java.lang.invoke.*;
                import java.util.function.ObjIntConsumer;
                public class Mapper {
                  public static void reflect(Object bean) {
                    try { bean.getClass().getMethod("setLow", int.class).invoke(bean, 5); } catch (Exception e) { throw new IllegalStateException(e); }
                  }
                  @SuppressWarnings("unchecked") public static ObjIntConsumer<Object> accessor(Class<?> type) throws Throwable {
                    MethodHandle setter = MethodHandles.lookup().unreflect(type.getMethod("setLow", int.class));
                    return (ObjIntConsumer<Object>) LambdaMetafactory.metafactory(MethodHandles.lookup(), "accept", MethodType.methodType(ObjIntConsumer.class),
                        MethodType.methodType(void.class, Object.class, int.class), setter, setter.type()).getTarget().invoke();
                  }
                  public static <T> void give(ObjIntConsumer<T> setter, T bean) { setter.accept(bean, 5); }
                }""",
                """
                package com.shop;
                import com.shop.shaded.mapping.Mapper;
                import org.typedcontracts.*;
                import org.vendor.model.Range;
                public class Main {
                  public static void main(String[] args) throws Throwable {
                    var accessor = Mapper.accessor(Range.class);
                    tell(() -> Mapper.reflect(new Range()));
                    tell(() -> Mapper.give(accessor, new Range()));
                    tell(() -> Mapper.give(Range::setLow, new Range()));
                    tell(() -> new Range().setLow(5));
                  }
                """
                    + OutsideIT.TELL
                    + "}"));
    assertThat(Jvm.with(Jvm.AGENT).run(List.of(shaded), "com.shop.Main").quietly())
        .containsExactly("ok", "ok", "SERVER Range low <= high", "SERVER Range low <= high");
  }
}
