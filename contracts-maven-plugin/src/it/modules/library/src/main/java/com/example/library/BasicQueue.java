package com.example.library;

import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;

@Contracted
@Invariant("size < 100")
public class BasicQueue implements Queue {
  protected int size;

  @Override
  public void add(int n) {
    size += n;
  }
}
