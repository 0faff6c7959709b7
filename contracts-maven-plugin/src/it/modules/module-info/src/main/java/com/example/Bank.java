package com.example;

import com.example.hidden.Vault;

public class Bank {
  public void take(int n) {
    new Vault().take(n);
  }
}
