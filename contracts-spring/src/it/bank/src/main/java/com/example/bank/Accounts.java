package com.example.bank;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Requires;

@Contracted
public interface Accounts extends JpaRepository<Account, String> {
  @Requires("limit >= 0")
  @Ensures("result.stream().allMatch(account -> account.balance() > limit)")
  List<Account> findByBalanceGreaterThan(long limit);
}
