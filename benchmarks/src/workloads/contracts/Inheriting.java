package work;

/** Part of {@link FourReceivers}. */
public class Inheriting extends Savings {}
