package com.example;

public class Door {
  public void open(int code) {}
}
