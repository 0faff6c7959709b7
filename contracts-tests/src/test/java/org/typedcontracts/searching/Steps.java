package org.typedcontracts.searching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.typedcontracts.ContractViolation;
import org.typedcontracts.search.SubstitutionFailure;
import org.typedcontracts.support.Project;

/** Pastes the steps of failures into a program. */
final class Steps {
  private Steps() {}

  /** Compiles, weaves and runs each, and expects its cause again. */
  static void assertReproduce(List<SubstitutionFailure> failures) {
    String methods =
        IntStream.range(0, failures.size())
            .mapToObj(
                i ->
                    "public static void steps"
                        + i
                        + "() {\n"
                        + String.join("\n", failures.get(i).steps())
                        + "\n}\n")
            .collect(Collectors.joining());
    ClassLoader loader = Project.compile("public class App {\n" + methods + "}").weave().loader();
    for (int i = 0; i < failures.size(); i++) {
      String method = "steps" + i;
      Throwable cause = failures.get(i).getCause();
      Throwable again = catchThrowable(() -> Project.call(loader, method));
      assertThat(again).as(failures.get(i).getMessage()).hasSameClassAs(cause);
      if (cause instanceof ContractViolation violation) {
        assertThat(again)
            .as(failures.get(i).getMessage())
            .extracting(
                each -> ((ContractViolation) each).clause(),
                each -> ((ContractViolation) each).blame())
            .containsExactly(violation.clause(), violation.blame());
      }
    }
  }
}
