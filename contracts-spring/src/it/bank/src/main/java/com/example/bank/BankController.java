package com.example.bank;

import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.typedcontracts.PreconditionViolation;

@RestController
public class BankController {
  private final Payments payments;
  private final Accounts accounts;

  public BankController(Payments payments, Accounts accounts) {
    this.payments = payments;
    this.accounts = accounts;
  }

  @PostMapping("/transfers")
  public void transfer(
      @RequestParam String from, @RequestParam String to, @RequestParam long amount) {
    payments.transfer(from, to, amount);
  }

  @GetMapping("/balances")
  public List<Long> balances(@RequestParam(defaultValue = "0") long above) {
    return accounts.findByBalanceGreaterThan(above).stream()
        .map(Account::balance)
        .sorted()
        .toList();
  }

  @ExceptionHandler
  public ProblemDetail rejected(PreconditionViolation violation) {
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.BAD_REQUEST, violation.blame() + ": " + violation.clause());
  }
}
