package com.example.tools;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/** A compilation that asks for this plugin fails if it is not on the processor path. */
public class Idle implements Plugin {
  @Override
  public String getName() {
    return "Idle";
  }

  @Override
  public void init(JavacTask task, String... arguments) {}
}
