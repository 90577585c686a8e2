package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.Trips.Guest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people type into the pages. */
class TypedInputTest extends Served {
  @Test
  void unreadableTextAndABlankAreReportedTogetherAndTheTextIsKept() {
    Reply page = client.start().press("next", "name", "", "date", "xx");
    assertThat(page.errors("name")).isEqualTo("Enter an answer");
    assertThat(page.errors("date")).startsWith("The answer must be a date");
    assertThat(page.body)
        .contains("<title>Error: ", "href=\"#f-date\"", "aria-describedby=\"f-name/error\"");

    Reply saved = page.press("save", "name", "Ada", "date", "xx");
    assertThat(client.get(saved.find("<a class=\"wk-button\" href=\"(.*?)\"")).value("date"))
        .isEqualTo("xx");
  }

  @Test
  void aPageAsksAboutTextThatTheUsersOwnLocaleReadsDifferently() {
    client.headers.put("Accept-Language", "nl-NL,nl;q=0.9,en-US;q=0.8");

    Reply page =
        client.start().press("next", "name", "Ada", "budget", "12,50", "date", "02/10/1990");

    assertThat(page.errors("date")).contains("October 2, 1990", "February 10, 1990");
    assertThat(page.value("date")).isEqualTo("02/10/1990");
    assertThat(data().budget()).isEqualTo(new BigDecimal("12.50"));
  }

  @Test
  void unreadableTextOutlastsBack() {
    Reply page = client.start().until("Guests").press("back", "guests[0].age", "xx");
    assertThat(page.until("Guests").value("guests[0].age")).isEqualTo("xx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | 1,234.50 | 1990-03-04",
        "en | １２３４.５０ | 4 March 1990",
        "en-GB | 1234.50 | 4/3/1990",
        "en-US,de;q=0.5 | '\u00a01,234.50 ' | 3/4/1990",
        "en | 1234.50 | Mar 4, 1990",
        "nl,de-DE;q=0.8 | 1.234,50 | 4.3.1990",
        "fr | 1 234,50 | 04/03/1990"
      })
  void numbersAndDatesAreReadInTheLocaleOfThePage(String language, String budget, String date) {
    client.headers.put("Accept-Language", language);
    Reply page = client.start();
    client.headers.put("Accept-Language", "es");
    page.press("next", "name", "\u00a0Ada ", "budget", budget, "date", date);
    assertThat(data().name()).isEqualTo("Ada");
    assertThat(data().budget()).isEqualTo(new BigDecimal("1234.50"));
    assertThat(data().date()).isEqualTo(LocalDate.of(1990, 3, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "budget | 1,5 | separator",
        "budget | 12abc | a number",
        "nights | 1.5 | whole number",
        "nights | 99999999999 | too large",
        "budget | 1e999999999 | exponent",
        "date | 31/02/1990 | month",
        "date | 3/4/90 | four digits"
      })
  void doubtfulTextGetsAnErrorThatNamesTheCause(String field, String text, String cause) {
    Reply page = client.start().press("next", "name", "Ada", field, text);
    assertThat(page.errors(field)).contains(cause);
    assertThat(page.value(field)).isEqualTo(text);
  }

  @Test
  void untickedBoxesAreClearedAndOtherStepsUntouched() {
    Reply guests =
        client
            .start()
            .until("Plan")
            .press(
                "next",
                "plan",
                "business",
                "insured",
                "on",
                "winterSports",
                "TRUE",
                "extras",
                "DOG");
    assertThat(data().extras()).containsExactly(Trips.Extra.DOG);
    assertThat(data().insured()).isTrue();
    guests.press("back").press("next", "plan", "BUSINESS");
    assertThat(data().extras()).isEmpty();
    assertThat(data().insured()).isFalse();
    assertThat(data().name()).isEqualTo("Ada");
  }

  @Test
  void aFieldOfAnotherStepOrOfNoneIsIgnored() {
    client.start().press("next", "name", "Ada", "role", "admin", "plan", "BUSINESS");
    assertThat(data().role()).isNull();
    assertThat(data().plan()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "en,Select an option",
    "de,Wählen Sie eine Option",
    "fr,Choisissez une option",
    "es,Seleccione una opción"
  })
  void aMissingChoiceIsNotCalledNull(String language, String message) {
    client.headers.put("Accept-Language", language);
    assertThat(client.start().until("Plan").press("next").errors("plan")).isEqualTo(message);
  }

  @Test
  void aRevealedFieldIsShownBeforeTheStepIsLeft() {
    Reply page = client.start().until("Plan").press("next", "plan", "FREE", "insured", "true");
    assertThat(page.body).contains("added a question", "name=\"winterSports\"");
    assertThat(page.press("next", "plan", "FREE", "insured", "true").heading()).isEqualTo("Guests");
  }

  @Test
  void aBoxThatTheScriptRevealedCanBeUnticked() {
    Reply hidden =
        client
            .start()
            .until("Plan")
            .press("update", "insured", "true", "winterSports", "true")
            .press("update", "winterSports", "true");
    Reply revealed = hidden.press("check", "insured", "true");
    assertThat(revealed.isTicked("winterSports")).isTrue();
    assertThat(data().insured()).isFalse();
    revealed.press("next", "plan", "FREE", "insured", "true");
    assertThat(data().winterSports()).isFalse();
  }

  @Test
  void errorsStayWithTheirRowsAfterARemoval() {
    Reply page = client.start().until("Guests").press("addRow:guests");
    assertThat(page.path()).endsWith("#f-guests:0.name");
    String[] rows = {
      "guests[0].name", "Al", "guests[0].age", "3", "guests[1].name", "Bo", "guests[1].age", "-1"
    };
    page = page.press("next", rows);
    assertThat(page.body).contains("Age (Guest 2): Enter 0 or more");
    page = page.press("removeRow:guests[0]", rows);
    assertThat(page.errors("guests[0].age")).contains("0 or more");
    assertThat(data().guests()).containsExactly(new Guest("Bo", -1));
  }

  @Test
  void aThrowingConstructorIsAFieldErrorAndAWildIndexIsIgnored() {
    Reply page =
        client
            .start()
            .until("Guests")
            .press(
                "next",
                "guests[0].name",
                "boom",
                "guests[0].age",
                "1",
                "guests[999999999].name",
                "x");
    assertThat(page.errors("guests[0].name")).isNotEmpty();
    assertThat(data().guests()).hasSize(1);
  }

  @Test
  void aThousandRowsArePosted() {
    String[] rows =
        IntStream.range(0, 1000)
            .boxed()
            .flatMap(
                i -> Stream.of("guests[" + i + "].name", "G" + i, "guests[" + i + "].age", "" + i))
            .toArray(String[]::new);
    assertThat(client.start().until("Guests").press("next", rows).heading()).isEqualTo("Papers");
    assertThat(data().guests()).hasSize(1000).endsWith(new Guest("G999", 999));
  }

  @Test
  void aSecretIsNeverSentBackAndBlankKeepsIt() {
    Reply review = client.start().until("Review");
    Reply account = review.press("back");
    assertThat(account.body)
        .contains("Leave this blank to keep it", "type=\"password\" value=\"\"");
    assertThat(review.body + account.body + drafts().get(0).document()).doesNotContain("s3cret");
    account.press("next", "password", "").press("next");
    assertThat(trips.completed)
        .singleElement()
        .extracting(Trips.Trip::password)
        .isEqualTo(" s3cret ");
  }

  @Test
  void typedTextStaysText() {
    String text = "\"><script>'{{title}}&amp;${1+1}";
    Reply review = client.start().press("next", "name", text).until("Review");
    assertThat(review.body).doesNotContain("<script>");
    assertThat(review.find("<dt>Name</dt>\\s*<dd[^>]*><span>(.*?)</span>")).isEqualTo(text);
    assertThat(review.press("goto:who").value("name")).isEqualTo(text);
  }
}
