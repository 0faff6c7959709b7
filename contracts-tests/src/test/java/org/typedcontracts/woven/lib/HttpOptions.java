package org.typedcontracts.woven.lib;

/** The public face of {@link Options}. */
public class HttpOptions extends Options<HttpOptions> {
  public int seconds() {
    return seconds;
  }
}
