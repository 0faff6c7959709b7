package org.typedcontracts.woven.lib;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/** Its builder method returns a type that other packages cannot name. */
@Contracted
abstract class Options<B extends Options<B>> {
  int seconds;

  @Requires("value > 0")
  @SuppressWarnings("unchecked")
  public B timeout(int value) {
    seconds = value;
    return (B) this;
  }
}
