package work

import groovy.contracts.Ensures
import groovy.contracts.Invariant
import groovy.contracts.Requires
import groovy.transform.CompileStatic
import java.util.function.LongUnaryOperator

class Meter {
  long total

  @Requires({ n > 0 })
  void add(long n) { total += n }
}

@CompileStatic
class Precondition implements LongUnaryOperator {
  private final Meter meter = new Meter()

  long applyAsLong(long n) { meter.add(n); n }
}

interface Account {
  void withdraw(long amount)
}

/** The interface's contract and the class's in one, since an interface can have no invariant here. */
@Invariant({ balance >= 0 && limit > 0 })
class Savings implements Account {
  long balance = Long.MAX_VALUE
  long limit = 1000

  @Requires({ amount > 0 && amount <= balance && amount <= limit })
  @Ensures({ balance == old.balance - amount })
  void withdraw(long amount) { balance -= amount }
}

@CompileStatic
class Interface implements LongUnaryOperator {
  private final Account account = new Savings()

  long applyAsLong(long n) { account.withdraw(n); n }
}
