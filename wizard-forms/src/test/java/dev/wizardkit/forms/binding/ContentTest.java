package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guidance, quotations and headings. */
class ContentTest {
  enum Plan {
    FREE_TRIAL
  }

  record Pet(String name, int age) {}

  record Person(
      String name,
      boolean works,
      int hours,
      LocalDate born,
      Plan plan,
      String pin,
      Pet first,
      List<Pet> pets) {}

  private final Map<String, String> texts = new HashMap<>();
  private final AtomicInteger computed = new AtomicInteger();
  private final WizardDefinition<Pet> pet =
      WizardDefinition.createLinearWizard("pet", Pet.class)
          .step("name", s -> s.fields(Pet::name))
          .step("age", s -> s.title("How old is {{name}} ({{loud}})?").fields(Pet::age))
          .value("loud", each -> each.name().toUpperCase(Locale.ROOT))
          .build();
  private final WizardDefinition<Person> definition =
      WizardDefinition.createLinearWizard("person", Person.class)
          .step("who", s -> s.fields("name", "works", "born", "plan", "pin"))
          .step("work", s -> s.fields("hours").enabledWhen(Person::works))
          .step("note")
          .include("first", Person::first, pet)
          .repeat("pets", Person::pets, pet)
          .secret("pin")
          .value(
              "pay", p -> BigDecimal.valueOf(p.hours() * 125_000L * computed.incrementAndGet(), 2))
          .value("leak", p -> "PIN " + p.pin())
          .value("broken", p -> p.name().charAt(99))
          .build();
  private final Wizard<Person> wizard =
      Wizard.builder(definition, definition.emptyData()).locale(Locale.UK).start();
  private final BoundWizard form =
      Binder.builder().messages((key, locale) -> texts.get(key)).build().bind(wizard);

  private Guidance body(String markdown) {
    texts.put("step.note.body", markdown);
    return form.step("note").body();
  }

  private void answer(String path, Object value) {
    form.applyValues(wizard.state().currentStepId(), Map.of(path, value));
  }

  private void next() {
    wizard.navigation().goNext().join();
  }

  @Test
  void markdownBecomesHtmlAndPlainText() {
    Guidance body = body("# Bring\n\n- a **photo**\n- [proof](https://example.com/p)\n\n#### Also");

    assertThat(body.html())
        .contains("<h2>Bring</h2>", "<strong>photo</strong>", "href=\"https://example.com/p\"")
        .contains("<h3>Also</h3>");
    assertThat(body.text()).contains("- a photo", "https://example.com/p").doesNotContain("**");
    assertThat(body(" ")).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>x()</script>",
        "a <img src=x onerror=y>",
        "[a](javascript:x)",
        "[a](JaVa&#115;cript:x)",
        "[a](<java\tscript:x>)",
        "[a](data:text/html,x)",
        "![a](file:///x)",
        "<vbscript:x>"
      })
  void rawHtmlAndUnsafeAddressesMakeNoElement(String markdown) {
    assertThat(body(markdown).html().replaceAll("</?p>", "")).isNotEmpty().doesNotContain("<");
  }

  @Test
  void aQuotationIsTextWhereverItStands() {
    String typed = "*a* `<b>\" [x](y) {{plan}} $1";
    String escaped = "*a* `&lt;b&gt;&quot; [x](y) {{plan}} $1";
    answer("name", typed);

    assertThat(body("{{name}}").text()).isEqualTo(typed);
    assertThat(body("**{{ name }}** `{{name}}` <i t={{name}}>").html())
        .isEqualTo(
            "<p><strong>%s</strong> <code>%1$s</code> &lt;i t=%1$s&gt;</p>".formatted(escaped));
    answer("name", "a b&c=\"d");
    assertThat(body("[{{name}}](/s?q={{name}} \"{{name}}\")").html())
        .contains("href=\"/s?q=a%20b%26c%3D%22d\" title=\"a b&amp;c=&quot;d\"");
    answer("name", "javascript");
    assertThat(body("[a]({{name}}:x)").html()).isEqualTo("<p>a</p>");
  }

  @Test
  void answersAreQuotedAsTheReviewShowsThem() {
    form.applyValues("who", Map.of("name", "Ada", "works", true, "born", "1990-03-04"));
    answer("plan", "FREE_TRIAL");
    texts.put("hours.label", "Hours of {{name}}");
    texts.put("hours.hint", "{{works}}, {{born}}, {{plan}}");
    texts.put("hours.help", "Ask {{name}}");

    FormField hours = form.step("work").fields().get(0);
    assertThat(hours.label()).isEqualTo("Hours of Ada");
    assertThat(hours.description().hint()).isEqualTo("Yes, 4 Mar 1990, Free trial");
    assertThat(hours.help().text()).isEqualTo("Ask Ada");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{nobody}}", "{{_a_}}", "{{name.x}}", "{{pets[x]}}", "{{}}", "{{a..b}}"})
  void whatNamesNothingStaysAsWritten(String text) {
    assertThat(body(text).text()).isEqualTo(text);
  }

  @Test
  void secretsAbandonedAnswersAndFailingValuesAreBlank() {
    form.applyValues("who", Map.of("name", "Ada", "works", true, "pin", "4711"));
    next();
    answer("hours", 7);
    assertThat(body("({{hours}})").text()).isEqualTo("(7)");
    wizard.navigation().goPrevious().join();
    answer("works", false);

    assertThat(body("({{hours}}{{pin}}{{leak}}{{broken}}{{born}})").text()).isEqualTo("()");
  }

  @Test
  void aValueIsComputedOnlyWhenQuotedAndWrittenForTheLocale() {
    answer("works", true);
    next();
    answer("hours", 1);
    form.step();
    form.review();
    assertThat(computed).hasValue(0);

    assertThat(body("£{{pay}} or £{{pay}}").text()).isEqualTo("£1,250.00 or £1,250.00");
  }

  @Test
  void inASubWizardOrAnEntryNamesAreRelative() {
    answer("name", "Ada");
    assertThat(form.stepTitle("first.age")).isEqualTo("How old is … (…)?");
    next();
    next();
    answer("first.name", "Rex");
    next();
    assertThat(form.step().heading()).isEqualTo("How old is Rex (REX)?");
    next();
    for (String name : List.of("Tom", "Kit")) {
      wizard.navigation().addEntry("pets").join();
      answer(form.step().fields().get(0).path(), name);
      next();
      assertThat(form.step().heading()).startsWith("How old is " + name);
      next();
    }
    assertThat(body("{{pets[1].name}}; {{first}}").text()).isEqualTo("Kit; Rex, 0");
  }

  @Test
  void theOnlyQuestionIsTheHeadingUnlessAnotherTitleIsSet() {
    answer("works", true);
    next();
    assertThat(form.step().heading()).isEqualTo("Work");

    texts.put("hours.label", "How many hours?");
    assertThat(form.step().heading()).isEqualTo("How many hours?");
    assertThat(form.stepHeading("work")).isEqualTo("How many hours?");
    assertThat(form.step().title()).isEqualTo("Work");

    texts.put("step.work.title", "Your job");
    assertThat(form.step().heading()).isEqualTo("Your job");
    assertThat(form.step().fields().get(0).isHeading()).isFalse();

    texts.put("step.work.title", "How many hours?");
    assertThat(form.step().fields().get(0).isHeading()).isTrue();
  }
}
