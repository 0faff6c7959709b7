package com.example;

import com.example.meter.Meter;

public class Reader {
  public static void main(String[] arguments) {
    new Meter(1).raise(0);
  }
}
