package org.typedcontracts.internal.audit.data;

/** The kinds of finding, the gravest first. The names are part of the stored format. */
public enum Symptom {
  PROMISES_LESS(
      "Broken promise",
      "{server} kept its own contract but not {owner}'s, which is what the caller relied on.",
      "Make {subtype} keep {owner}'s promise, weaken that promise, or take {subtype} out of the"
          + " hierarchy."),
  UNSAFE_EXECUTION(
      "Unsafe execution",
      "The caller met {client}'s precondition, but {owner} demands more.",
      "Weaken {owner}'s precondition, or state the demand in {client}, where callers see it."),
  BROKEN_CONTRACT(
      "Broken contract",
      "{server} accepted the call, then broke its own contract and let the caller down.",
      "Mend the code that ran, or the clause."),
  SURPRISING_UNSAFE_EXECUTION(
      "Surprising and unsafe execution",
      "The call met neither the client's precondition nor the server's. Yet {supertype}'s holds,"
          + " which is enough for Eiffel's rule to run {server}'s method.",
      "Mend the caller. Then weaken {subtype}'s precondition, or state the demand in {supertype}."),
  SURPRISING_FAILURE(
      "Surprising failure",
      "{server} broke {owner}'s promise, which this caller did not rely on.",
      "A caller that holds this object as {owner} will be let down. Make {subtype} keep that"
          + " promise, or weaken it."),
  WEAKER_INVARIANT(
      "Weaker invariant",
      "The object met {server}'s invariant on entry, but not {owner}'s.",
      "Add inherited() to the invariant that replaces {owner}'s, and mend what then fails."),
  STRICTER_TYPE_BETWEEN(
      "Stricter type in between",
      "{client} and {server} both accept the call, but {owner}, between them, demands more.",
      "Weaken {owner}'s precondition, or state the demand in {client}."),
  UNSEEN_BREACH(
      "Unseen breach",
      "{server} broke its own contract, and client conformance lets that pass because the caller"
          + " holds it as {client}.",
      "Mend the code that ran, or the clause. contracts.post=g-POST enforces it."),
  BROKEN_ON_ENTRY(
      "Object already broken",
      "The object met {client}'s invariant on entry, but {server}'s own was already false.",
      "Look for an earlier call through a supertype, or a direct write to a field."),
  SURPRISING_EXECUTION(
      "Surprising execution",
      "The caller did not meet {client}'s precondition. Only because {server} accepts more can the"
          + " call work.",
      "Mend the caller, or let it hold the object as {server}."),
  PROMISE_NOT_OWED(
      "Surprising failure, of a promise not owed",
      "{owner}'s promise is false on exit, but the call had not met {owner}'s own conditions on"
          + " entry.",
      "Nothing, unless you use a policy that demands every promise of every call.");

  public final String title;

  /** These two name types by the roles that {@link Finding#fill} knows. */
  public final String story;

  public final String advice;

  Symptom(String title, String story, String advice) {
    this.title = title;
    this.story = story;
    this.advice = advice;
  }
}
