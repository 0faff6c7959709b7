package org.typedcontracts.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * One thing to time: a {@code LongUnaryOperator} in {@code src/workloads} that makes a good call
 * for a positive argument and a bad one otherwise.
 *
 * @param calls how many checked calls one operation makes
 * @param mocking whether Mockito is on the class path, and has made a mock
 */
record Workload(String name, String type, int calls, int threads, boolean mocking) {
  static List<Workload> all() {
    List<Workload> all = new ArrayList<>();
    all.add(new Workload("interface", "Interface"));
    all.add(new Workload("two threads", "Interface", 1, 2, false));
    all.add(new Workload("after a mock", "Interface", 1, 1, true));
    all.add(new Workload("Spring proxy", "Proxied"));
    all.add(new Workload("four receivers", "FourReceivers"));
    all.add(new Workload("precondition", "Precondition"));
    all.add(new Workload("private fields", "PrivateFields"));
    all.add(new Workload("constructor", "Construction"));
    for (int count = 0; count <= 6; count++) {
      all.add(new Workload(count + " parameters", "Parameters$Of" + count));
    }
    all.add(new Workload("4 references", "Parameters$References"));
    for (int depth : GeneratedSources.DEPTHS) {
      all.add(new Workload("hierarchy " + depth, "Depth" + depth));
    }
    for (int length : List.of(10, 100)) {
      all.add(new Workload("recursion " + length, "Recursion$Of" + length, length, 1, false));
    }
    return all;
  }

  Workload(String name, String type) {
    this(name, type, 1, 1, false);
  }
}
