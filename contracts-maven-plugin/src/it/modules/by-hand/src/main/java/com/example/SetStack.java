package com.example;

import java.util.HashSet;
import java.util.Set;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

@Contracted
@Invariant("items.stream().allMatch(item -> item.length() < limit)")
public class SetStack implements Stack<String> {
  private final Set<String> items = new HashSet<>();
  private final int limit;

  @Requires("limit > 0")
  public SetStack(int limit) {
    this.limit = limit;
  }

  @Override
  public int size() {
    return items.size();
  }

  @Requires("true")
  @Override
  public void push(String item) {
    items.add(item);
  }
}
