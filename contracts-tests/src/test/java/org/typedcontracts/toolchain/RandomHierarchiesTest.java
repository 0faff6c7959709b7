package org.typedcontracts.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.testng.annotations.Test;
import org.typedcontracts.Policy;
import org.typedcontracts.support.Expect;
import org.typedcontracts.support.Project;

/** Views on seeded random hierarchies, through javac and ajc, against a model of the rules. */
public class RandomHierarchiesTest {
  private static final int TYPES = 7;
  private static final int HIERARCHIES = 14;
  private static final int PRE = 0;
  private static final int POST = 1;
  private static final int INV = 2;

  /** For each kind, a clause is 0 (none), 1 (a switch) or 2 (a switch and {@code inherited()}). */
  private record Node(
      String name,
      int index,
      boolean isInterface,
      List<Node> parents,
      boolean declaresMethod,
      int[] clauses) {
    Set<Node> andAbove() {
      Set<Node> all = new LinkedHashSet<>(List.of(this));
      parents.forEach(parent -> all.addAll(parent.andAbove()));
      return all;
    }

    boolean hasMethod() {
      return andAbove().stream().anyMatch(Node::declaresMethod);
    }

    boolean view(int kind, int truth) {
      boolean own = (truth >> 3 * index + kind & 1) == 1;
      return clauses[kind] == 1 ? own : (clauses[kind] == 0 || own) && inherited(kind, truth);
    }

    private boolean inherited(int kind, int truth) {
      List<Node> having = parents.stream().filter(Node::hasMethod).toList();
      return switch (kind) {
        case PRE -> having.isEmpty() || having.stream().anyMatch(parent -> parent.view(PRE, truth));
        case POST ->
            having.stream()
                .allMatch(parent -> !parent.view(PRE, truth) || parent.view(POST, truth));
        default -> parents.stream().allMatch(parent -> parent.view(INV, truth));
      };
    }

    String annotation(String annotation, int kind) {
      String clause =
          "App.holds(" + (3 * index + kind) + ")" + (clauses[kind] == 2 ? " && inherited()" : "");
      return clauses[kind] == 0 ? "" : "@" + annotation + "(\"" + clause + "\") ";
    }

    String source() {
      String method =
          annotation("Requires", PRE)
              + annotation("Ensures", POST)
              + (isInterface ? "void m();" : "public void m() { App.ran = true; }");
      return "@Contracted "
          + annotation("Invariant", INV)
          + (isInterface ? "interface " : "class ")
          + name
          + names(" extends ", parent -> parent.isInterface == isInterface)
          + names(" implements ", parent -> parent.isInterface && !isInterface)
          + " { "
          + (declaresMethod ? method : "")
          + " }\n";
    }

    private String names(String keyword, Predicate<Node> which) {
      String names =
          parents.stream().filter(which).map(Node::name).collect(Collectors.joining(", "));
      return names.isEmpty() ? "" : keyword + names;
    }
  }

  private static List<Node> hierarchy(int number, Random random) {
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < TYPES; index++) {
      boolean isInterface = index < 4;
      List<Node> parents =
          new ArrayList<>(
              nodes.stream().filter(node -> node.isInterface && random.nextInt(5) < 2).toList());
      boolean inheritsBody = index > 4 && random.nextInt(4) > 0;
      if (inheritsBody) {
        parents.add(0, nodes.get(4 + random.nextInt(index - 4)));
      }
      boolean declares = (!isInterface && !inheritsBody) || random.nextInt(3) > 0;
      int[] clauses = {
        declares ? random.nextInt(3) : 0,
        declares ? random.nextInt(3) : 0,
        random.nextBoolean() ? 0 : random.nextInt(3)
      };
      nodes.add(
          new Node("T" + number + "x" + index, index, isInterface, parents, declares, clauses));
    }
    return nodes;
  }

  private static String expected(Policy policy, Node client, Node server, int truth) {
    List<Node> checked =
        switch (policy) {
          case CLIENT_CONFORMING -> List.of(client, server);
          case CLIENT_AWARE -> List.of(client);
          case METHODS_RULE ->
              server.andAbove().stream().filter(node -> node.andAbove().contains(client)).toList();
          default -> List.copyOf(server.andAbove());
        };
    List<Node> having = checked.stream().filter(Node::hasMethod).toList();
    Predicate<Node> pre = node -> node.view(PRE, truth);
    Predicate<Node> post = node -> node.view(POST, truth);
    boolean percolates = policy == Policy.EIFFEL || policy == Policy.JML;
    if (!checked.stream().allMatch(node -> node.view(INV, truth))
        || !(percolates ? having.stream().anyMatch(pre) : having.stream().allMatch(pre))) {
      return "entry";
    }
    boolean kept =
        policy == Policy.CLIENT_CONFORMING
            ? post.test(client)
            : having.stream().allMatch(policy == Policy.JML ? pre.negate().or(post) : post);
    return kept ? "ok" : "exit";
  }

  @Test
  public void everyPolicyAgreesWithTheModel() {
    Random random = new Random(20261218);
    StringBuilder types = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    List<List<Node>> pairs = new ArrayList<>();
    for (int number = 0; number < HIERARCHIES; number++) {
      for (Node node : hierarchy(number, random)) {
        types.append(node.source());
        for (Node client :
            node.isInterface
                ? List.<Node>of()
                : node.andAbove().stream().filter(Node::hasMethod).toList()) {
          calls.append(
              "case %d -> { %s o = new %s(); truth = given; o.m(); }%n"
                  .formatted(pairs.size(), client.name, node.name));
          pairs.add(List.of(client, node));
        }
      }
    }
    Project woven =
        Project.compile(
                """
        public class App {
          static int truth;
          static boolean ran;
          static boolean holds(int bit) { return (truth >> bit & 1) == 1; }
          public static String verdict(int pair, int given) {
            truth = -1;
            ran = false;
            try { switch (pair) { %s } return "ok"; } catch (ContractViolation e) { return ran ? "exit" : "entry"; }
          }
        }
        %s"""
                    .formatted(calls, types))
            .weave();
    agreesWithTheModel(woven.loader(), pairs, random);
    agreesWithTheModel(woven.link().loader(), pairs, random);
  }

  private static void agreesWithTheModel(
      ClassLoader loader, List<List<Node>> pairs, Random random) {
    Set<String> seen = new HashSet<>();
    for (Policy policy : EnumSet.complementOf(EnumSet.of(Policy.OFF))) {
      Expect.under(
          "policy=" + policy,
          () -> {
            for (int run = 0; run < 25 * pairs.size(); run++) {
              List<Node> pair = pairs.get(run % pairs.size());
              int truth = random.nextInt() | random.nextInt();
              String verdict = (String) Project.call(loader, "verdict", run % pairs.size(), truth);
              assertThat(verdict)
                  .as("%s as %s, %s, truth %o", pair.get(1).name, pair.get(0).name, policy, truth)
                  .isEqualTo(expected(policy, pair.get(0), pair.get(1), truth));
              seen.add(policy + verdict);
            }
          });
    }
    assertThat(seen).hasSize(15);
  }
}
