package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hibernate.validator.constraints.URL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a field's unit, its purpose and the user's own locale bear on the reading of its text. */
class TextInContextTest {
  record Party(String name, @Email String email) {}

  record Address(String city) {}

  record Data(
      BigDecimal amount,
      BigDecimal pounds,
      BigDecimal dollars,
      BigDecimal rate,
      LocalDate date,
      String name,
      @Email String email,
      @Pattern(regexp = ".{3,}") String code,
      @Size(max = 999) String story,
      @URL String site,
      URI link,
      String password,
      String pin,
      String nickname,
      Party event,
      Party company,
      Party billingContact,
      Party emergencyContact,
      Address second) {}

  record Older(Date date, Calendar calendar, java.sql.Date day, Time time, Timestamp stamp) {}

  private static final Map<String, String> UNITS =
      Map.of("pounds.prefix", "£", "dollars.prefix", "$", "rate.suffix", "%");
  private static final Binder BINDER =
      Binder.builder().messages((key, locale) -> UNITS.get(key)).build();
  private static final WizardDefinition<Data> DEFINITION =
      WizardDefinition.createLinearWizard("context", Data.class)
          .step(
              "a",
              s ->
                  s.fields(
                          "amount",
                          "pounds",
                          "dollars",
                          "rate",
                          "date",
                          "name",
                          "email",
                          "code",
                          "story",
                          "site",
                          "link",
                          "password",
                          "pin",
                          "nickname",
                          "event",
                          "company",
                          "billingContact",
                          "emergencyContact",
                          "second")
                      .options("nickname", data -> List.of("Zoe", "Zo\u00eb", "Zoe Ann")))
          .secret("pin")
          .build();

  private final Wizard<Data> wizard = Wizard.builder(DEFINITION, DEFINITION.emptyData()).start();

  private BoundWizard form(String page, String user) {
    return BINDER.bind(wizard, Locale.forLanguageTag(page), Locale.forLanguageTag(user));
  }

  /** The value that the text gives, or its error. */
  private String read(BoundWizard form, String field, String text) {
    return form.applyForm("a", Map.of(field, List.of(text))) instanceof Outcome.Invalid invalid
        ? String.join("", invalid.errors().get(field))
        : String.valueOf(DEFINITION.read(wizard.state().data(), field));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pounds  | £1,200.50 | 1200.50
      pounds  | 5 gbp     | 5
      pounds  | $5        | must be in £, not in “$”
      pounds  | £5 EUR    | must be in £, not in “EUR”
      pounds  | about 5   | must be a number in £, without “about”
      dollars | US$5      | 5
      dollars | CA$5      | must be in $, not in “CA$”
      rate    | 15%       | 15
      rate    | 1.125 ％  | 1.125
      rate    | €15       | must be in %, not in “€”
      """)
  void onlyTheFieldsOwnUnitIsTaken(String field, String text, String result) {
    assertThat(read(form("en", "en"), field, text)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en | nl-NL | amount | 12,50          | 12.50
      en | nl-NL | amount | 12.50          | 12.50
      en | nl-NL | date   | 13/10/1990     | 1990-10-13
      en | nl-NL | date   | 02/02/1990     | 1990-02-02
      en | nl-NL | date   | 2 oktober 1990 | 1990-10-02
      en | nl-NL | date   | Tuesday 02/10/1990 | 1990-10-02
      """)
  void whatOnlyOneLocaleReadsOrBothReadAlikeIsTaken(
      String page, String user, String field, String text, String value) {
    assertThat(read(form(page, user), field, text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en | nl-NL | date   | 02/10/1990 | October 2, 1990 | 1990-10-02 | February 10, 1990 | 1990-02-10
      de | en-US | date   | 02.10.1990 | 10. Februar 1990 | 1990-02-10 | 2. Oktober 1990 | 1990-10-02
      en | th-TH | date   | 4 March 2533 | 1990-03-04 | 1990-03-04 | 2533-03-04 | 2533-03-04
      en | nl-NL | amount | 1,250      | 1.25   | 1.25   | 1250 | 1250
      en | nl-NL | amount | 1,234      | 1.2340 | 1.2340 | 1234 | 1234
      """)
  void twoReadingsAreOfferedInFormsThatAreUnderstood(
      String page,
      String user,
      String field,
      String text,
      String first,
      String firstValue,
      String second,
      String secondValue) {
    BoundWizard form = form(page, user);

    assertThat(read(form, field, text)).contains(first, second);
    assertThat(wizard.state().rejectedInputs()).containsKey(field);
    assertThat(read(form, field, first)).isEqualTo(firstValue);
    assertThat(read(form, field, second)).isEqualTo(secondValue);
  }

  @Test
  void textThatComesBackAsItWasShownIsNotAskedAbout() {
    BoundWizard form = form("en", "nl-NL");
    read(form, "amount", "1250");

    assertThat(form.step().field("amount").orElseThrow().text()).isEqualTo("1,250");
    assertThat(read(form, "amount", "1,250")).isEqualTo("1250");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      email    | ada\u200b@example.com       | ada@example.com
      email    | a\u200cda@exam\u00adple.com | ada@example.com
      code     | AB\u2060 12\u200e3          | AB 123
      code     | SW1A\u00a01AA               | SW1A 1AA
      name     | Ada\u200b Love\ufefflace    | Ada Lovelace
      name     | Zoe\u0308                   | Zo\u00eb
      story    | Zoe\u0308                   | Zo\u00eb
      nickname | Zoe\u0308                   | Zo\u00eb
      name     | \u200dAda\u200c             | Ada
      site     | www.example.com             | https://www.example.com
      site     | http://example.com          | http://example.com
      link     | example.com:8080/a?b        | https://example.com:8080/a?b
      link     | mailto:ada@example.com      | mailto:ada@example.com
      link     | ../a.html                   | ../a.html
      """)
  void whatUsersCannotSeeOrNeedNotTypeMakesNoDifference(String field, String text, String value) {
    assertThat(read(form("en", "en"), field, text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name     | علی\u200cرضا
      code     | علی\u200cرضا
      name     | രാമന്\u200d
      name     | \u200dه
      name     | Auf\u200clage
      name     | ภาษา\u200bไทย
      name     | 👩\u200d💻 🏳\ufe0f\u200d🌈
      name     | \ufa19田
      story    | long\u200bword
      password | e\u0308\u200bx
      pin      | '\u200b e\u0308\u200bx '
      """)
  void spellingProseAndPasswordsStayAsTyped(String field, String text) {
    assertThat(read(form("en", "en"), field, text)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "name, name",
    "event.name,",
    "event.email,",
    "emergencyContact.name,",
    "company.name, organization",
    "billingContact.name, name",
    "billingContact.email, email",
    "second.city, address-level2"
  })
  void autofillIsOnlyForTheUsersOwnDetails(String field, String token) {
    assertThat(form("en", "en").step().field(field).orElseThrow().description().autocomplete())
        .isEqualTo(token);
  }

  @ParameterizedTest
  @CsvSource({
    "date, DATE, 4/3/1990, 4 Mar 1990, 1990-03-04",
    "date, DATE, 4/3/1990 0930, 4 Mar 1990 09:30, 1990-03-04T09:30",
    "date, DATE, 4/3/1500, 4 Mar 1500, 1500-03-04",
    "calendar, DATE, 19900304, 4 Mar 1990, 1990-03-04",
    "day, DATE, 4/3/1990, 4 Mar 1990, 1990-03-04",
    "time, TIME, 930pm, 21:30, 21:30",
    "stamp, DATE_TIME, 4/3/1990 9:30, 4 Mar 1990 09:30, 1990-03-04T09:30"
  })
  void theOlderDateTypesAreTypedLikeTheNewer(
      String field, FieldKind kind, String text, String shown, String json) {
    OneStep<Older> step =
        OneStep.of(Older.class, new Older(null, null, null, null, null), s -> s.fields(field));

    assertThat(step.post(field, text)).isEqualTo(new Outcome.Stayed());
    assertThat(step.field(field).kind()).isEqualTo(kind);
    assertThat(step.field(field).text()).isEqualTo(shown);
    assertThat(step.form().values()).containsEntry(field, json);
  }

  @Test
  void anOptionIsFoundWhateverTheGapsBetweenItsWords() {
    assertThat(read(form("en", "en"), "nickname", "zoe  ann")).isEqualTo("Zoe Ann");
  }
}
