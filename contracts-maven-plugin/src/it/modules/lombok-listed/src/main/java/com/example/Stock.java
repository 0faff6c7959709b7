package com.example;

import lombok.AllArgsConstructor;
import lombok.Data;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

@Data
@AllArgsConstructor
@Contracted
@Invariant("getCount() >= 0")
public class Stock {
  private int count;

  @Requires("n <= getCount()")
  public void take(int n) {
    count -= n;
  }
}
