package dev.wizardkit.forms.web.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortablePatternsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[A-Z]{2}\\d{2,}",
        "(\\+|00)?[\\d ()-]+?",
        "[-\\w.]+@[^@\\s]+",
        "(?=(?:a+)$)(?:.{3})",
        "[a\\-z]"
      })
  void commonSyntaxIsKept(String pattern) {
    assertThat(PortablePatterns.isPortable(pattern)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)a",
        "\\p{Alpha}",
        "a++",
        "(?>a)",
        "[a-z&&b]",
        "[a[b]]",
        "\\Qa\\E",
        "\\Aa\\z",
        "[\\w-.]",
        "a]",
        "a}",
        "[]a]",
        "[^]a]",
        "a\\-b",
        "(?=a)*",
        "^*",
        "a{2}{3}",
        "(a)\\1"
      })
  void whatJavaScriptRefusesOrReadsOtherwiseIsLeftOut(String pattern) {
    assertThat(PortablePatterns.isPortable(pattern)).isFalse();
  }
}
