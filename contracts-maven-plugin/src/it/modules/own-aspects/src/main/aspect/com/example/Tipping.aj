package com.example;

public aspect Tipping {
  public int Till.tips;

  long around(Till till, long amount): execution(long Till.pay(long)) && this(till) && args(amount) {
    till.tips++;
    return proceed(till, amount) + 1;
  }
}
