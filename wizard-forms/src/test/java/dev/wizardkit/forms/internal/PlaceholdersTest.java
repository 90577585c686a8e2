package dev.wizardkit.forms.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlaceholdersTest {
  @Test
  void anArgumentIsNotTakenForATemplate() {
    assertThat(Placeholders.fill("{1} of {0}{0}", List.of("{1}", "$1\\")))
        .isEqualTo("$1\\ of {1}{1}");
  }

  @Test
  void whatNamesNoArgumentStaysAsWritten() {
    assertThat(Placeholders.fill("{1} {} {x} {00} {{0}} {0 {", List.of("a")))
        .isEqualTo("{1} {} {x} {00} {a} {0 {");
  }
}
