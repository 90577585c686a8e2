package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the bundle's keys for controls do in every view. */
class ControlSettingsTest {
  enum Aid {
    RAMP,
    LOOP,
    NONE
  }

  record Branch(int id, String name, String hint) {}

  record Visit(
      LocalDate born,
      YearMonth expiry,
      Set<Aid> aids,
      String story,
      Boolean member,
      BigDecimal fee,
      Branch branch,
      List<LocalDate> days) {}

  private static final Map<String, String> BUNDLE =
      Map.of(
          "born.style",
          "parts",
          "expiry.style",
          "parts",
          "days.row.style",
          "parts",
          "aids.exclusive",
          "NONE",
          "aids.option.LOOP.hint",
          "For hearing aids",
          "story.maxWords",
          "3",
          "member.style",
          "radios",
          "fee.prefix",
          "£",
          "fee.suffix",
          "a year",
          "fee.style",
          "search");
  private static final Branch LEEDS = new Branch(1, "Leeds", "Open late");

  private final OneStep<Visit> step = start(Locale.UK);

  private static OneStep<Visit> start(Locale locale) {
    WizardDefinition<Visit> definition =
        WizardDefinition.createLinearWizard("visit", Visit.class)
            .step(
                "a",
                s ->
                    s.fields("born", "expiry", "aids", "story", "member", "fee", "branch", "days")
                        .options("branch", data -> List.of(LEEDS, new Branch(2, "York", null))))
            .step("review")
            .build();
    Wizard<Visit> wizard =
        Wizard.builder(definition, definition.emptyData()).locale(locale).start();
    return new OneStep<>(
        wizard, Binder.builder().messages((key, in) -> BUNDLE.get(key)).build().bind(wizard));
  }

  private Outcome postBorn(String day, String month, String year) {
    return step.form()
        .applyForm(
            "a",
            Map.of(
                "born.day",
                List.of(day),
                "born.month",
                List.of(month),
                "born.year",
                List.of(year)));
  }

  @ParameterizedTest
  @CsvSource({
    "4,3,1990",
    "04,03,1990",
    "4th,March,1990",
    "' 4 ',mar.,' 1990'",
    "４,３,１９９０",
    "4/3/1990,'',''"
  })
  void partsAreReadAsPeopleTypeThem(String day, String month, String year) {
    postBorn(day, month, year);

    assertThat(step.data().born()).isEqualTo(LocalDate.of(1990, 3, 4));
    assertThat(step.field("born").dateParts())
        .extracting(DatePart::text)
        .containsExactly("4", "3", "1990");
  }

  @ParameterizedTest
  @CsvSource({
    "'',3,1990,day,Enter the day",
    "4,'','',month year,Enter the month and the year",
    "29,Feb,1990,day,Enter a day from 1 to 28",
    "4,13,1990,month,month from 1 to 12",
    "4,Ju,1990,month,month from 1 to 12",
    "4,3,90,year,year of four digits",
    "-4-,03,1990,day,day from 1 to 31"
  })
  void aWrongDateNamesItsPartAndComesBackAsTyped(
      String day, String month, String year, String wrong, String message) {
    assertThat(postBorn(day, month, year)).isInstanceOf(Outcome.Invalid.class);
    // As a view with a single box would send it back.
    step.post("born", step.field("born").text());

    assertThat(step.next()).isInstanceOf(Outcome.Invalid.class);
    FormField born = step.field("born");
    assertThat(born.errors()).singleElement().asString().contains(message);
    assertThat(born.dateParts()).extracting(DatePart::text).containsExactly(day, month, year);
    assertThat(born.dateParts())
        .filteredOn(DatePart::invalid)
        .extracting(DatePart::name)
        .containsExactly(wrong.split(" ", -1));
  }

  @Test
  void aWholeDateIsStillTakenAndBlankPartsAreNoAnswer() {
    step.post("born", "4 March 1990");
    assertThat(step.data().born()).isEqualTo(LocalDate.of(1990, 3, 4));

    assertThat(postBorn("", " ", "")).isInstanceOf(Outcome.Stayed.class);
    assertThat(step.data().born()).isNull();
  }

  @Test
  void partsAlsoComeAsValuesForMonthsAndInNewRows() {
    step.form()
        .applyValues(
            "a",
            Map.of(
                "expiry",
                Map.of("month", 5, "year", 2030),
                "days",
                List.of(Map.of("day", "1", "month", "May", "year", "2030"))));

    assertThat(step.data().expiry()).isEqualTo(YearMonth.of(2030, 5));
    assertThat(step.data().days()).containsExactly(LocalDate.of(2030, 5, 1));
  }

  @Test
  void partsFollowTheLocale() {
    assertThat(start(Locale.US).field("born").dateParts())
        .extracting(DatePart::label)
        .containsExactly("Month", "Day", "Year");
    OneStep<Visit> german = start(Locale.GERMANY);
    german
        .form()
        .applyValues("a", Map.of("born", Map.of("day", "4.", "month", "März", "year", "1990")));
    assertThat(german.data().born()).isEqualTo(LocalDate.of(1990, 3, 4));
  }

  @Test
  void noneOfTheseGoesWithNoOtherAndTheTicksStay() {
    step.post("aids", "RAMP", "NONE");

    assertThat(step.next()).isInstanceOf(Outcome.Invalid.class);
    assertThat(step.field("aids").texts()).containsExactly("RAMP", "NONE");
    assertThat(step.form().applyValues("a", Map.of("aids", List.of(Aid.NONE, Aid.LOOP))))
        .isInstanceOf(Outcome.Invalid.class);
    step.post("aids", "NONE");
    assertThat(step.next()).isInstanceOf(Outcome.Moved.class);
    assertThat(step.data().aids()).containsExactly(Aid.NONE);
  }

  @Test
  void tooManyWordsAreRejectedAndKept() {
    step.post("story", "one two\u00a0three\nfour");

    assertThat(step.next()).isInstanceOf(Outcome.Invalid.class);
    FormField story = step.field("story");
    assertThat(story.text()).isEqualTo("one two\u00a0three\nfour");
    assertThat(story.description().textLimit().status(story.text()))
        .isEqualTo("Words over the limit: 1");
    assertThat(step.post("story", " one  two three ")).isInstanceOf(Outcome.Stayed.class);
  }

  @Test
  void noDiffersFromNoAnswer() {
    step.post("story", "");
    assertThat(step.data().member()).isNull();
    assertThat(step.options("member")).containsExactly("true", "false");

    step.post("member", "false");
    assertThat(step.data().member()).isFalse();
  }

  @Test
  void optionsHaveHintsAndObjectsLabelThemselves() {
    FieldDescription aids = step.field("aids").description();
    FieldDescription branch = step.field("branch").description();

    assertThat(aids.options()).map(aids::hintOf).containsExactly(null, "For hearing aids", null);
    assertThat(branch.options())
        .map(FieldDescription.Option::label)
        .containsExactly("Leeds", "York");
    assertThat(branch.options()).map(branch::hintOf).containsExactly("Open late", null);
    step.post("branch", "leeds");
    assertThat(step.data().branch()).isEqualTo(LEEDS);
  }

  @Test
  void theReviewShowsTheUnitAndAStyleThatDoesNotFitIsIgnored() {
    assertThat(step.field("fee").description().style()).isEqualTo(FieldStyle.DEFAULT);
    step.post("fee", "£12");
    step.next();

    assertThat(step.form().review().sections().get(0).steps().get(0).answers())
        .map(Review.Answer::text)
        .contains("£12 a year");
  }

  @Test
  void aPrimitiveBooleanAsAChoiceIsWarnedOfOnce() {
    record Answer(boolean member) {}
    Wizard<Answer> wizard =
        OneStep.of(Answer.class, new Answer(false), s -> s.fields("member")).wizard();
    BoundWizard form = Binder.builder().messages((key, in) -> BUNDLE.get(key)).build().bind(wizard);
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(ControlSettings.class.getName());
    log.setFilter(record -> !warnings.add(record.getMessage()));
    try {
      form.step();
      form.step();
    } finally {
      log.setFilter(null);
    }

    assertThat(warnings).singleElement().asString().contains("member", "@NotNull Boolean");
  }

  @Test
  void theControlsErrorsAreShownInTheLanguageOfTheForm() {
    postBorn("30", "2", "1990");
    step.post("story", "one two three four");
    step.post("aids", "RAMP", "NONE");
    step.next();
    StepForm german =
        Binder.builder()
            .messages((key, in) -> BUNDLE.get(key))
            .build()
            .bind(step.wizard(), Locale.GERMANY, Locale.GERMANY)
            .step();

    assertThat(german.fields())
        .flatMap(FormField::errorTexts)
        .map(ErrorText::atField)
        .containsExactly(
            "Geben Sie einen Tag von 1 bis 28 ein",
            "Wählen Sie „None“ nicht zusammen mit einer anderen Option",
            "Verwenden Sie höchstens 3 Wörter; es sind 4");
  }
}
