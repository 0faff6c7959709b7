package com.example;

import com.example.library.BasicQueue;
import com.example.library.Counts;
import com.example.library.Queue;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Requires;

/**
 * Runs from a jar in which both libraries have moved, and have lost the classes that nobody names.
 */
@Contracted
public class Shop {
  private final Queue queue = new BasicQueue();

  @Requires("other != queue")
  void join(Queue other, int n) {
    other.add(n);
  }

  public static void main(String[] arguments) {
    Shop shop = new Shop();
    tell(() -> shop.join(new BasicQueue(), 1));
    tell(() -> shop.join(shop.queue, 1));
    tell(() -> shop.join(n -> {}, 0));
    tell(() -> new BasicQueue().add(100));
    tell(() -> new Counts().of(() -> -1));
  }

  private static void tell(Runnable call) {
    try {
      call.run();
      System.out.println("ok");
    } catch (ContractViolation violation) {
      System.out.println(
          violation.clause() + " in " + violation.getStackTrace()[0].getMethodName());
    }
  }
}
