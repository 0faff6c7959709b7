package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;
import org.typedcontracts.runtime.v1.Miss;

/** Each clause is true as Java in the method; it must hold as a contract, and its negation fail. */
public class ScopeTest {
  private static final String BASE =
      """
      package base;
      public class Base<B> extends Hidden {
        protected int guarded = 4;
        protected static String label = "base";
        protected static final int LIMIT = 9;
        protected B item;
        public int shadowed = 1;
        protected enum Mode { ON, OFF }
        protected Mode mode = Mode.ON;
        protected int twice(int x) { return 2 * x; }
        protected static int thrice(int x) { return 3 * x; }
        public String who() { return "base"; }
        public static boolean check(int x) { return x == 1; }
      }
      class Hidden {
        protected int deep = 6;
        public static int open() { return 8; }
      }
      """;

  private static final String SHOP =
      """
      package shop;
      import static java.lang.Math.*;
      import static java.lang.Integer.max;
      import static java.lang.Long.max;
      import static java.lang.String.format;
      import static java.util.stream.Collectors.toList;
      import java.util.*;
      import java.util.function.*;
      import org.typedcontracts.*;
      @Contracted(imports = java.time.Duration.class)
      public class Shop<T extends Comparable<T>> extends base.Base<T> implements Named {
        static final Shop<String> SHOP = new Shop<>("t");
        private static final int MAX = 5;
        private static final String WORD = "w\\"\\n";
        private static final byte SMALL = -3;
        static final char LETTER = 'x';
        private static long counter = 7;
        private int count = 3, length = 11, größe = 2, $self = 12, $a = 13, result = 14;
        private Integer boxed = 1;
        private String name = "field";
        private int[] numbers = {1, 2, 3};
        private T first;
        int shadowed = 2;
        private Node<T> head = new Node<>();
        private List<Node<T>> nodes = List.of(head);
        private Map<String, Leaf> leaves = Map.of("a", new Leaf());
        private Colour colour = Colour.RED;
        private Point point = new Point(1, 2);
        private Shape shape = new Leaf();
        private Box<? extends Number> box = new Box<>(4);
        private Box<String> subBox = new SubBox();
        private Inner inner = new Inner();
        private Thread.State state = Thread.State.NEW;
        Shop(T first) { this.first = first; item = first; head.next = head; head.value = first; }
        private enum Colour { RED, GREEN; boolean warm() { return this == RED; } }
        private record Point(int x, int y) {}
        private interface Shape { int area(); }
        private static class Node<V> {
          private static int made = 1;
          Node<V> next;
          private V value;
          boolean linked() { return next != null; }
        }
        private static final class Leaf extends Node<String> implements Shape {
          public int area() { return 6; }
        }
        static class Box<V> {
          private final V value;
          Box(V value) { this.value = value; }
          private V get() { return value; }
        }
        static class SubBox extends Box<String> {
          String value = "sub";
          SubBox() { super("box"); }
        }
        class Inner { T held() { return first; } }
        private boolean positive(int x) { return x > 0; }
        private static boolean even(int x) { return x %% 2 == 0; }
        private String pick(int x) { return "int"; }
        private String pick(long x) { return "long"; }
        String pick(Object x) { return "object"; }
        private static String pick(String x) { return "static"; }
        private int sum(int... all) { return Arrays.stream(all).sum(); }
        private <U extends T> U same(U u) { return u; }
        private <U> List<U> none() { return List.of(); }
        private boolean risky() throws java.io.IOException { return true; }
        private int size() { return 21; }
        private int old(int x) { return x + 1; }
        boolean owns(Node<T> node) { return node == head; }
        boolean file() { return true; }
        @Deprecated(forRemoval = true) boolean legacy() { return true; }
        @Override public String who() { return "shop"; }
        @Override public String title() { return "own"; }
        %s
      }
      """;

  private static final String NAMED =
      """
      package shop;
      interface Named { int ID = 17; default String title() { return "named"; } }
      """;

  private static final String CLAUSES =
      """
      org == 2 && java.size() == 2 && other != null
      count == 3 && this.count == 3 && other.count == 3 && Shop.this.count == 3 && (this).count == 3
      counter == 7 && Shop.counter == 7 && shop.Shop.counter == 7 && other.counter == 7
      MAX == 5 && WORD.length() == 3 && SMALL == -3 && -SMALL == 3 && LETTER == 'x' && ID == 17
      switch (5) { case MAX -> true; case LIMIT, Shop.MAX + 1 -> false; default -> false; }
      switch (state) { case NEW -> true; default -> false; }
      switch (org) { case 1: int v = 1; yield v > 1; default: yield count == 3; }
      größe == 2 && "é😀".length() == 3 && gr\\u00f6ße == 2
      $self == 12 && $a == 13 && this.result == 14 && this.old(1) == 2 && file()
      numbers.length == 3 && other.length == 11 && numbers[count - 1] == 3 && numbers.clone()[0] == 1
      java.size() == 2 && other.size() == 21 && size() == 21
      guarded == 4 && other.guarded == 4 && label.equals("base") && deep == 6 && open() == 8
      twice(2) == 4 && other.twice(1) == 2 && thrice(1) == 3 && base.Base.thrice(2) == 6
      mode == Mode.ON && mode != Mode.OFF && mode.name().equals("ON")
      item.compareTo(first) == 0 && check(1)
      shadowed == 2 && super.shadowed == 1 && ((base.Base<T>) this).shadowed == 1 && super.guarded == 4
      who().equals("shop") && super.who().equals("base") && super.twice(2) == 4
      Named.super.title().equals("named") && super.hashCode() == hashCode()
      pick(1).equals("int") && pick(1L).equals("long") && pick(boxed).equals("object")
      pick("").equals("static") && other.pick(org).equals("int") && other.pick(first).equals("object")
      sum() == 0 && sum(1, 2) == 3 && sum(numbers) == 6 && other.sum(4, 5) == 9
      same(first).compareTo(first) == 0 && this.<String>none().isEmpty() && other.<T>none().isEmpty()
      risky() && legacy()
      Arrays.stream(numbers).allMatch(this::positive) && Arrays.stream(numbers).anyMatch(Shop::even)
      Arrays.stream(numbers).allMatch(other::positive) && java.stream().noneMatch(String::isEmpty)
      List.of(other).stream().mapToInt(Shop::size).sum() == 21
      List.of(other).stream().allMatch(s -> s.count == 3 && s.positive(count))
      java.stream().allMatch(count -> count.length() == 1) && count == 3
      java.stream().allMatch(shop -> counter == 7) && java.stream().allMatch((String s) -> !s.isEmpty())
      java.stream().allMatch(s -> { int n = s.length(), k[] = {n}; var name = k[0]; return name == 1; })
      java.stream().allMatch(s -> { for (char c : s.toCharArray()) { if (c < 'a') return false; } return true; })
      java.stream().allMatch(s -> { try { return risky(); } catch (java.io.IOException e) { return e == null; } })
      java.stream().map(String::length).collect(toList()).equals(List.of(1, 1))
      any instanceof String name && name.equals("any")
      (any instanceof String name && name.equals("any")) == name.equals("field")
      !(any instanceof String name) || name.equals("any")
      any instanceof Integer name || name.equals("field")
      any instanceof Integer name ? name > 0 : name.equals("field")
      any instanceof String name ==> name.equals("any")
      Optional.of(any).filter(o -> { if (!(o instanceof String name)) return false; return name.equals("any"); }).isPresent()
      head.next.next == head && head.value.compareTo(first) == 0 && head.linked() && owns(head.next)
      nodes.stream().allMatch(n -> n.next == head) && nodes.stream().allMatch(Node::linked)
      nodes.get(0).value == first && other.head.next != null && Node.made == 1
      leaves.get("a").area() == 6 && leaves.values().stream().noneMatch(l -> l.linked()) && shape.area() == 6
      colour == Colour.RED && colour.warm() && Colour.values().length == 2 && colour.ordinal() == 0
      EnumSet.of(Colour.GREEN, Colour.RED).contains(colour) && colour.compareTo(Colour.GREEN) < 0
      point.x() == 1 && point.y == 2 && point.equals(other.point) && point.toString().startsWith("Point")
      box.value.intValue() == 4 && box.get().intValue() == 4 && new Box<>("n").value.length() == 1
      subBox.value.equals("box") && ((SubBox) subBox).value.equals("sub")
      List.of(inner).stream().allMatch((Inner i) -> i.held().compareTo(first) == 0)
      abs(-2) == 2 && PI > 3 && max(1, 2) == 2 && format("%d", count).equals("3")
      Duration.ofSeconds(org).toMillis() == 2000 && Map.Entry.class.isInterface() && int[].class.isArray()
      ((Supplier<T>) () -> first).get() == first && ((Function<T, T>) x -> x).apply(first) == first
      ((Supplier<List<String>>) ArrayList::new).get().isEmpty() && new int[org].length == 2
      false ==> false ==> false
      (true ? false : true ==> false) && (org < count==>count>org) && (any instanceof List<?>==>false)
      "a ==> b".length() == 7 && "old(result)".length() == 11 && '"' == 34 && "*/ \\\\u".length() == 5
      count /* ==> false */ == 3 // && result \\\\u
      (org >> 1) == 1 && (org ^ 2) == 0 && "a" + "b" + count != null
      (org > 0 ? boxed : count) == 1 && String.valueOf(boxed).equals("1") && Objects.equals(boxed, 1)
      """;

  private final List<String> clauses = new ArrayList<>(CLAUSES.lines().toList());
  private Compilation compiled;

  @BeforeClass
  public void compile() {
    clauses.add(
        "\"\"\"\r\n    a ==> \"b\"\r\n      c\"\"\".equals(\"a ==> \\\"b\\\"\\n  c\")\r\n&& true");
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < clauses.size(); i++) {
      methods.append(
          "@Requires({%s, %s}) void m%d(int org, List<String> java, Shop<T> other, Object any) {}\n"
              .formatted(
                  Compilation.quote(clauses.get(i)),
                  Compilation.quote("!(" + clauses.get(i) + "\n)"),
                  i));
    }
    compiled = Compilation.of(BASE, NAMED, SHOP.formatted(methods)).succeeded();
  }

  @DataProvider
  public Object[][] clauses() {
    return IntStream.range(0, clauses.size())
        .mapToObj(i -> new Object[] {i, clauses.get(i)})
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "clauses")
  public void meansWhatItMeansInTheMethod(int index, String clause) throws Throwable {
    Object shop = compiled.constant("shop.Shop", "SHOP");
    String key = "requires m" + index + "(int,List,Shop,Object)";
    Call call = compiled.call("shop.Shop", key, shop, 2, List.of("a", "b"), shop, "any");

    assertThat(call.check()).usingRecursiveComparison().isEqualTo(new Miss(1, null));
    assertThat(call.clauses().clauses().get(0).text()).isEqualTo(clause);
    assertThat(call.explain(1, null).keySet()).allMatch(part -> !part.isBlank());
  }

  @Test
  public void generatedSourceIsAscii() throws IOException {
    Path generated = compiled.output().resolve("shop/Shop$$Contracts.java");
    assertThat(Files.readString(generated)).isASCII();
  }
}
