package com.example.bank;

import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class BankApplication {
  public static void main(String[] args) {
    SpringApplication.run(BankApplication.class, args);
  }

  @Bean
  ApplicationRunner openAccounts(Accounts accounts) {
    return arguments -> {
      accounts.saveAll(List.of(new Account("ada", 5000), new Account("bob", 100)));
      LoggerFactory.getLogger(BankApplication.class).info("Accounts are open for ada and bob");
    };
  }
}
