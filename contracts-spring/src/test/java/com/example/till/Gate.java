package com.example.till;

import java.util.concurrent.Callable;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/** A contracted helper through which an interceptor goes on to its target. */
@Contracted
public class Gate {
  @Requires("work != null")
  public <T> T pass(Callable<T> work) throws Exception {
    return work.call();
  }
}
