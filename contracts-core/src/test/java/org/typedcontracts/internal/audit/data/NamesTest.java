package org.typedcontracts.internal.audit.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** Names that must be the same in every run. */
public class NamesTest {
  @SuppressWarnings("checkstyle:TypeName") // Named as Byte Buddy names its subclasses.
  static class Order$ByteBuddy$x7Kq {}

  @SuppressWarnings("checkstyle:TypeName") // Named as CGLIB names its subclasses.
  static class Order$$EnhancerByCGLIB$$1f3a {}

  @Test
  public void aGeneratedSubclassLosesItsSerialNumber() {
    assertThat(Names.of(Order$ByteBuddy$x7Kq.class)).endsWith("Order$ByteBuddy");
    assertThat(Names.of(Order$$EnhancerByCGLIB$$1f3a.class)).endsWith("Order$$EnhancerByCGLIB");
  }
}
