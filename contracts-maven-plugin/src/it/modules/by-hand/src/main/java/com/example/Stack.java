package com.example;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public interface Stack<T> {
  int size();

  @Requires("item != null")
  @Ensures("size() == old(size()) + 1")
  void push(T item);
}
