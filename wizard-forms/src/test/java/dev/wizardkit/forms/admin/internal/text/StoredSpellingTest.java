package dev.wizardkit.forms.admin.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredSpellingTest {
  enum Twins {
    Mb,
    MB
  }

  @ParameterizedTest
  @CsvSource({
    "java.time.LocalDate, ' 1990.3.4 ', 1990-03-04",
    "java.time.LocalDate, 3/25/1990, 1990-03-25",
    "java.time.LocalDate, 4/4/1990, 1990-04-04",
    "java.time.LocalDate, 4 march 1990, 1990-03-04",
    "java.time.LocalDate, 'Mar 4, 1990', 1990-03-04",
    "java.time.LocalDate, 3/4/1990,",
    "java.time.LocalDate, 25/3/90,",
    "java.time.LocalDate, 1990-03-04 10:00,",
    "java.time.LocalDateTime, 1990-03-04 10:00, 1990-03-04T10:00",
    "java.time.LocalDateTime, 1990-03-04 10:00Z,",
    "java.time.Instant, 1990-03-04 10:00 UTC, 1990-03-04T10:00:00Z",
    "java.time.Instant, 1990-03-04 10:00,",
    "java.lang.Integer, ' 1',"
  })
  void onlyWhatCanMeanOneThingIsRespelled(Class<?> type, String text, String meant) {
    assertThat(StoredSpelling.of(type, text)).isEqualTo(Optional.ofNullable(meant));
  }

  @Test
  void constantsThatDifferOnlyInCaseAreNotGuessed() {
    assertThat(StoredSpelling.of(Twins.class, "mb")).isEmpty();
  }
}
