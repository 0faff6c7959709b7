package org.typedcontracts.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.tools.Diagnostic.Kind;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the build accepts in a {@code @ContractsFor} type. */
public class OutsideTypesTest {
  private static final String HEADER = "import java.util.*; import org.typedcontracts.*; ";
  private static final String LIST =
      "@ContractsFor(List.class) interface Sample<E> extends List<E> { %s }";
  private static final String ABSTRACT =
      "@ContractsFor(AbstractList.class) abstract class Sample<E> extends AbstractList<E> { %s }";

  private static Compilation compile(String source) {
    return new Compilation(
        StandardCharsets.UTF_8,
        List.of("-Atypedcontracts.linked"),
        List.of(new ContractProcessor()),
        HEADER + source);
  }

  @DataProvider
  Object[][] faults() {
    return new Object[][] {
      {"@ContractsFor(List.class) interface Sample {}", "directly extends or implements"},
      {"@ContractsFor(Object.class) class Sample {}", "an interface or an abstract class"},
      {
        "@ContractsFor(List.class) interface Sample extends List<String> {}",
        "must speak of every java.util.List<E>"
      },
      {
        "@ContractsFor(List.class) interface Sample<E extends Number> extends List<E> {}",
        "with the same bounds"
      },
      {
        LIST.formatted("@Ensures(\"result > 0\") int length();"), "length() is not a method of List"
      },
      {
        LIST.formatted("@Ensures(\"true\") static <E> List<E> of() { return null; }"),
        "final, static"
      },
      {
        LIST.formatted("@Ensures(\"true\") ListIterator<E> iterator();"),
        "State a narrower result in @Ensures"
      },
      {LIST.formatted("@Ensures(\"result > sise()\") int size();"), "Did you mean size?"},
      {LIST.formatted("@Ensures(\"result\") int size();"), "does not compile as a boolean"},
      {LIST.formatted("") + " interface Other<E> extends Sample<E> {}", "nothing may extend"},
      {ABSTRACT.formatted("@Ensures(\"true\") public abstract void notify();"), "final, static"},
      {
        ABSTRACT.formatted("@Ensures(\"modCount >= 0\") public abstract int size();"),
        "Cannot find modCount"
      },
      {
        ABSTRACT.formatted("@Ensures(\"super.isEmpty()\") public abstract int size();"),
        "has no super"
      }
    };
  }

  @Test(dataProvider = "faults")
  public void aFaultIsAnErrorWithItsFix(String source, String text) {
    assertThat(compile(source).messages())
        .anySatisfy(
            message -> {
              assertThat(message.kind()).isEqualTo(Kind.ERROR);
              assertThat(message.text()).contains(text);
            });
  }

  @Test
  public void theIndexNamesOnlyTheMethodsThatAreDeclaredAgain() {
    assertThat(
            compile(
                    LIST.formatted(
                        "@Ensures(\"result != null\") E remove(int index); boolean add(E element);"))
                .succeeded()
                .output()
                .resolve("META-INF/services/org.typedcontracts.ContractsFor"))
        .hasContent(
            "Sample # call(!static * java.util.List+.remove(int)) || call(!static * java.util.List+.add(*))");
  }

  @Test
  public void aBuildThatCannotWeaveTheCallsIsToldSo() {
    assertThat(Compilation.of(HEADER + LIST.formatted("int size();")).messages())
        .anyMatch(
            message ->
                message.kind() == Kind.WARNING
                    && message.text().contains("woven only by contracts-maven-plugin"));
  }
}
