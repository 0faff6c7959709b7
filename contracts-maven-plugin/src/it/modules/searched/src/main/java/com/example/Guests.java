package com.example;

import java.util.List;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@Contracted
public class Guests {
  @Requires("!name.isEmpty()")
  public void invite(List<String> party, String name) {
    party.add(name);
  }
}
