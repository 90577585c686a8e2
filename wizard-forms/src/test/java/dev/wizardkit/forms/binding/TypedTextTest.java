package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.internal.text.Converters;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
  enum Plan {
    FREE,
    BUSINESS,
    NON_PROFIT
  }

  record Data(
      String name,
      Plan plan,
      boolean flag,
      BigDecimal amount,
      int count,
      Double ratio,
      LocalDate date,
      LocalTime time,
      LocalDateTime moment,
      YearMonth month,
      Instant instant,
      UUID id) {}

  private static final WizardDefinition<Data> DEFINITION =
      WizardDefinition.createLinearWizard("typed", Data.class)
          .step(
              "a",
              s ->
                  s.fields(
                      "name", "plan", "flag", "amount", "count", "ratio", "date", "time", "moment",
                      "month", "instant", "id"))
          .build();

  private static Wizard<Data> start(String locale) {
    return Wizard.builder(DEFINITION, DEFINITION.emptyData())
        .locale(Locale.forLanguageTag(locale))
        .start();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      en    | name    | "\u00a0 Ada\u202f\u200b" | Ada
      en    | plan    | business            | BUSINESS
      en    | plan    | Non profit          | NON_PROFIT
      en    | flag    | yes                 | true
      en    | flag    | on                  | true
      en    | flag    | TRUE                | true
      es    | flag    | Sí                  | true
      en    | amount  | 1,234.50            | 1234.50
      de    | amount  | 1.234,50            | 1234.50
      de-AT | amount  | 1.234,50            | 1234.50
      de-CH | amount  | 1'234.50            | 1234.50
      fr    | amount  | 1 234,50            | 1234.50
      fr    | amount  | 1\u202f234,50       | 1234.50
      fr    | amount  | 12.5                | 12.5
      en    | amount  | １，２３４．５０    | 1234.50
      en-IN | amount  | 12,34,567           | 1234567
      en    | amount  | −.5                 | -0.5
      en    | amount  | $1,200.50           | 1200.50
      en    | amount  | £1,200.50           | 1200.50
      de    | amount  | 1.200,50 €          | 1200.50
      en    | amount  | 1.200,50 €          | 1200.50
      en    | amount  | -$.50               | -0.50
      en    | amount  | ($5.00)             | -5.00
      en    | amount  | $5 USD              | 5
      en    | amount  | 12.50 eur           | 12.50
      en    | amount  | 12 zł               | 12
      de    | amount  | 12 Euro             | 12
      de    | amount  | 12,- €              | 12
      de-CH | amount  | CHF 1’200.–         | 1200
      en-IN | amount  | Rs.500              | 500
      es-PA | amount  | B/.7                | 7
      de    | amount  | ١٫٢٣٤٥              | 1.2345
      en    | count   | 5.00                | 5
      de    | count   | 1.000,00            | 1000
      en    | date    | 19900304            | 1990-03-04
      en-GB | date    | 04031990            | 1990-03-04
      en-GB | date    | 20122012            | 2012-12-20
      en    | date    | Sunday, 4 March 1990 | 1990-03-04
      en    | date    | Tues. the 6th of March 1990 | 1990-03-06
      de    | date    | So., 4.3.1990       | 1990-03-04
      es    | date    | mar, 6 mar 1990     | 1990-03-06
      pt    | date    | segunda-feira, 5/3/1990 | 1990-03-05
      pt    | date    | 1.º de março de 1990 | 1990-03-01
      nl    | date    | 1ste maart 1990     | 1990-03-01
      ru    | date    | 4-го марта 1990 г.  | 1990-03-04
      ja    | date    | 1990年3月4日（日）  | 1990-03-04
      ko    | date    | 1990년 03월 04일    | 1990-03-04
      vi    | date    | 4 tháng 3 1990      | 1990-03-04
      th    | date    | 4 มี.ค. 1990        | 1990-03-04
      en    | time    | 0930                | 09:30
      en    | time    | 2359                | 23:59
      en    | time    | 930am               | 09:30
      en    | time    | 1230 a.m.           | 00:30
      ja    | time    | 午後2時5分          | 14:05
      ko    | time    | 오후 2시            | 14:00
      fr-CA | time    | 9 h 05              | 09:05
      en    | moment  | Sunday, March 4, 1990 at 930pm | 1990-03-04T21:30
      en-GB | moment  | 2:30 pm 4/3/1990    | 1990-03-04T14:30
      es    | moment  | 4/3/1990 a las 14:30 | 1990-03-04T14:30
      ja    | moment  | 1990年3月4日14時30分 | 1990-03-04T14:30
      en    | count   | +1,000              | 1000
      en    | date    | 1990-03-04          | 1990-03-04
      en    | date    | 4 March 1990        | 1990-03-04
      en    | date    | Mar 4, 1990         | 1990-03-04
      en    | date    | March 4th, 1990     | 1990-03-04
      en-GB | date    | 4/3/1990            | 1990-03-04
      en-US | date    | 3/4/1990            | 1990-03-04
      de    | date    | 4.3.1990            | 1990-03-04
      de    | date    | 4. März 1990        | 1990-03-04
      de    | date    | 4 March 1990        | 1990-03-04
      de    | date    | 1990/3/4            | 1990-03-04
      fr    | date    | 1er aout 1990       | 1990-08-01
      es    | date    | 4 de marzo de 1990  | 1990-03-04
      ja    | date    | 1990年3月4日        | 1990-03-04
      en    | time    | 2:30 pm             | 14:30
      en    | time    | 12 AM               | 00:00
      fr    | time    | 14h30               | 14:30
      de    | moment  | 4.3.1990 14:30 Uhr  | 1990-03-04T14:30
      en    | moment  | Mar 4, 1990, 2:30 PM | 1990-03-04T14:30
      en    | moment  | 1990-03-04T14:30    | 1990-03-04T14:30
      en    | month   | 3/1990              | 1990-03
      en    | instant | 1990-03-04T14:30:00Z | 1990-03-04T14:30:00Z
      en    | id      | 123E4567-E89B-12D3-A456-426614174000 | 123e4567-e89b-12d3-a456-426614174000
      """)
  void textIsReadAsTheValueThatWasMeant(String locale, String field, String text, String value) {
    Wizard<Data> wizard = start(locale);

    Outcome outcome = Binder.standard().bind(wizard).applyForm("a", Map.of(field, List.of(text)));

    assertThat(outcome).isEqualTo(new Outcome.Stayed());
    assertThat(DEFINITION.read(wizard.state().data(), field)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      en    | amount | 1,5         | separator in the wrong place
      en    | amount | 0,500       | separator in the wrong place
      en    | amount | 1.234,50    | separator in the wrong place
      de    | amount | 1.5         | Trennzeichen
      fr    | amount | 1.234       | ambigu
      en    | amount | 12abc       | must be a number
      en    | amount | 1²          | must be a number
      en    | amount | .           | must be a number
      en    | amount | 1e999999999 | exponent
      en    | ratio  | NaN         | must be a number
      en    | count  | 1.5         | whole number
      en    | count  | 1.000       | whole number
      en    | count  | 99999999999 | too large
      es    | count  | -99999999999 | demasiado pequeño
      en    | count  | ""          | must not be empty
      en    | date   | xx          | must be a date, such as Mar 27, 1990
      en-GB | date   | 31/02/1990  | that month has 28 days
      en    | date   | 1990-02-31  | that month has 28 days
      en-US | date   | 31/02/1990  | order of day and month
      en-GB | date   | 4/3/90      | four digits
      en    | date   | 4 March 90  | four digits
      fr    | date   | 4 jui 1990  | doit être une date
      ja    | date   | 4/3/1990    | must be a date
      en    | time   | 25:00       | time of day
      en    | amount | $5 €        | one currency
      en    | amount | 15%         | without “%”
      en    | amount | 5K          | without “K”
      en-ZM | amount | 5K          | without “K”
      en    | amount | 50¢         | must be a number
      en    | amount | 3 cup       | must be a number
      en    | amount | USD.50      | must be a number
      en    | amount | 5-          | must be a number
      en    | amount | (5)         | must be a number
      en    | amount | 1.200 €     | “1200” or “1.2”
      en    | count  | 5.01        | whole number
      en    | date   | Monday, 4 March 1990 | March 4, 1990 is a Sunday
      en    | moment | Mon 4 March 1990 9:30 | wrong weekday
      en    | date   | 19900231    | that month has 28 days
      en    | date   | 900304      | must be a date
      th-TH | date   | 4/3/2533    | “1990-03-04” or “2533-03-04”
      en    | time   | 2460        | time of day
      en    | time   | 1330pm      | time of day
      en    | time   | 2.5         | time of day
      ja    | time   | 10分        | time of day
      en    | moment | 4 March 2010 | a date and a time
      en    | plan   | gold        | one of the options
      en    | flag   | maybe       | yes or no
      en    | id     | 1-2-3-4-5   | written like
      """)
  void textThatIsNoValueIsKeptWithItsCause(String locale, String field, String text, String cause) {
    Wizard<Data> wizard = start(locale);
    BoundWizard form = Binder.standard().bind(wizard);

    Outcome outcome = form.applyForm("a", Map.of(field, List.of(text)));

    assertThat(((Outcome.Invalid) outcome).errors().get(field))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(form.step().field(field).orElseThrow().text()).isEqualTo(text);
    assertThat(wizard.state().data()).isEqualTo(DEFINITION.emptyData());
  }

  @Test
  void hugeNumbersAreRejectedWithoutBeingComputed() {
    BoundWizard form = Binder.standard().bind(start("en"));

    Outcome outcome =
        form.applyValues(
            "a",
            Map.of(
                "amount",
                new BigDecimal("1e999999999"),
                "count",
                "9".repeat(1_000_000),
                "ratio",
                new BigDecimal("1e400")));

    assertThat(((Outcome.Invalid) outcome).errors().values())
        .hasSize(3)
        .containsOnly(List.of("has too many digits"));
  }

  @Test
  void whatIsWrittenReadsBackInEveryLocale() {
    Converters converters = new Converters(Map.of());
    Random random = new Random(42);
    for (Locale locale : Locale.getAvailableLocales()) {
      for (int i = 0; i < 3; i++) {
        LocalDate date =
            LocalDate.ofEpochDay(
                random.nextInt(i == 0 ? 4_000_000 : 30_000) - (i == 0 ? 800_000 : 0));
        LocalTime time =
            LocalTime.ofSecondOfDay(random.nextInt(1440) * 60L + i / 2).withNano(i / 2 * 7);
        BigDecimal amount = BigDecimal.valueOf(random.nextInt() >> (12 * i), random.nextInt(5));
        for (Object value :
            List.of(
                date,
                time,
                date.atTime(time),
                YearMonth.from(date),
                amount,
                random.nextLong(),
                random.nextGaussian() * 1e5,
                random.nextFloat())) {
          Converter<Object> converter = Objects.requireNonNull(converters.of(value.getClass()));
          String text = converter.format(value, locale);
          assertThat(converter.parse(text, locale)).as("%s in %s", text, locale).isEqualTo(value);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-US | Mar 4, 1990 | 1,234.50
      en-GB | 4 Mar 1990  | 1,234.50
      de    | 04.03.1990  | 1.234,50
      fr    | 4 mars 1990 | 1\u202f234,50
      es    | 4 mar 1990  | 1.234,50
      """)
  void valuesAreWrittenAsTheLocaleWritesThem(String locale, String date, String amount) {
    BoundWizard form = Binder.standard().bind(start(locale));

    form.applyValues("a", Map.of("date", "1990-03-04", "amount", new BigDecimal("1234.50")));

    assertThat(form.step().field("date").orElseThrow().text()).isEqualTo(date);
    assertThat(form.step().field("amount").orElseThrow().text()).isEqualTo(amount);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "fr", "es"})
  void everyMessageIsTranslated(String language) {
    String name = "dev.wizardkit.forms.binding.messages";
    ResourceBundle english = ResourceBundle.getBundle(name, Locale.ROOT);
    ResourceBundle other = ResourceBundle.getBundle(name, Locale.forLanguageTag(language));

    assertThat(
            english.keySet().stream()
                .filter(key -> english.getString(key).equals(other.getString(key)))
                // A pattern without words may be the same.
                .filter(key -> english.getString(key).chars().anyMatch(Character::isLetter)))
        .isSubsetOf("wizardkit.row", "wizardkit.no");
  }
}
