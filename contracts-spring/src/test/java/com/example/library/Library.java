package com.example.library;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Library {
  /** Setting a PIN violates a clause that shows it. */
  @Contracted
  public static class Card {
    @Requires("pin.isEmpty()")
    public void setPin(String pin) {}
  }

  @GetMapping("/call")
  public void call(@RequestParam String pin) {
    new Card().setPin(pin);
  }

  @GetMapping("/form")
  public void form(@ModelAttribute Card card) {}

  @PostMapping("/body")
  public void body(@RequestBody Card card) {}

  @GetMapping("/other")
  public void other() {
    throw new IllegalStateException("no contract involved");
  }
}
