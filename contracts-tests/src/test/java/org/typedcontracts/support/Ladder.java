package org.typedcontracts.support;

import org.typedcontracts.ContractViolation;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/** The paper's hierarchy C, SC, SSC. A test sets the truth of each clause. */
public final class Ladder {
  private Ladder() {}

  /** Truth values for C, SC and SSC in that order, as in {@code "TFT"}. */
  public record Truth(String pre, String post, String invariantBefore, String invariantAfter) {}

  /** Calls {@code m()}: "ok", or whether it was rejected on "entry" or on "exit". */
  public static String verdict(String client, String server, Truth truth) {
    C object = create(server, truth);
    try {
      call(client, object);
      return "ok";
    } catch (ContractViolation violation) {
      return object.ran ? "exit" : "entry";
    }
  }

  /** An object of the named class. */
  public static C create(String server, Truth truth) {
    C object = server.equals("C") ? new C() : server.equals("SC") ? new SC() : new SSC();
    object.truth = truth;
    return object;
  }

  /** Calls {@code m()} through the named static type. */
  public static void call(String client, C object) {
    switch (client) {
      case "C" -> object.m();
      case "SC" -> ((SC) object).m();
      default -> ((SSC) object).m();
    }
  }

  /** The root. */
  @Contracted
  @Invariant("inv(0)")
  public static class C {
    Truth truth = new Truth("TTT", "TTT", "TTT", "TTT");
    boolean ran;

    @Requires("truth.pre().charAt(0) == 'T'")
    @Ensures("truth.post().charAt(0) == 'T'")
    public void m() {
      ran = true;
    }

    boolean inv(int level) {
      return (ran ? truth.invariantAfter() : truth.invariantBefore()).charAt(level) == 'T';
    }
  }

  /** The middle. */
  @Invariant("inv(1)")
  public static class SC extends C {
    @Requires("truth.pre().charAt(1) == 'T'")
    @Ensures("truth.post().charAt(1) == 'T'")
    @Override
    public void m() {
      ran = true;
    }
  }

  /** The leaf. */
  @Invariant("inv(2)")
  public static class SSC extends SC {
    @Requires("truth.pre().charAt(2) == 'T'")
    @Ensures("truth.post().charAt(2) == 'T'")
    @Override
    public void m() {
      ran = true;
    }
  }
}
