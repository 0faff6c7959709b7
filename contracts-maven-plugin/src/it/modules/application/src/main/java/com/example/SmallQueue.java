package com.example;

import com.example.library.BasicQueue;
import org.typedcontracts.Requires;

public class SmallQueue extends BasicQueue {
  @Requires("size + n <= 5")
  @Override
  public void add(int n) {
    size += n;
  }
}
