package com.example.library;

import java.util.function.IntSupplier;

public class Counts {
  public int of(IntSupplier source) {
    return source.getAsInt();
  }
}
