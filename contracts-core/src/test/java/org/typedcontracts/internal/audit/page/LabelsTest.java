package org.typedcontracts.internal.audit.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.testng.annotations.Test;

/** The names of types on the page. */
public class LabelsTest {
  @Test
  public void typesWithOneSimpleNameKeepTheirPackages() {
    Labels labels = new Labels(Set.of("a.Door", "b.Door", "a.House$Wall", "a.House$1"));
    assertThat(labels.of("a.Door", "fit(a.House$Wall[], int)"))
        .isEqualTo("a.Door.fit(Wall[], int)");
    assertThat(labels.of("a.House$1")).isEqualTo("House$1");
  }
}
