package dev.wizardkit.forms.web.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en de       | en-IE,en-GB       | en-IE | en-IE
      en-US en-GB | en-IE,en-GB       | en-GB | en-IE
      en-US       | en-IE,en-GB       | en-US | en-IE
      en de       | nl-NL             | en    | nl-NL
      en de       | nl,de-DE;q=0.8    | de-DE | nl
      en de       | xx,de             | de    | de
      en-GB       | en                | en-GB | en-GB
      en de       | en,en-GB;q=0.5    | en    | en-GB
      de en       | *                 | de    | de
      de en       | ;;                | de    | de
      """)
  void theHeaderGivesThePagesLocaleAndTheUsersOwn(
      String offered, String header, String page, String own) {
    Locale chosen =
        new Languages(Stream.of(offered.split(" ")).map(Locale::forLanguageTag).toList())
            .choose(header);

    assertThat(chosen.toLanguageTag()).isEqualTo(page);
    assertThat(Languages.usersOwn(header, chosen).toLanguageTag()).isEqualTo(own);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-IE,en-GB", "en-ES,en;q=0.9", "en-PL", "en-Latn-IE"})
  void englishInEuropeHasTheDayFirstOnEveryJdk(String header) {
    DateTimeFormatter format =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT)
            .withLocale(Languages.BUILT_IN.choose(header));

    assertThat(format.format(LocalDate.of(1990, 3, 27))).startsWith("27");
  }
}
