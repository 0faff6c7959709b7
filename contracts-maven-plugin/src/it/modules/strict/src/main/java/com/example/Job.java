package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Job {
  @Slow
  @Requires("times > 0")
  public void run(int times) {}
}
