package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.Client.Reply;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LanguageSwitchTest extends TwoNodes {
  private void serveTwoLanguages() {
    serve(handler -> handler.languages(Locale.ENGLISH, Locale.GERMAN));
    client.headers.put("Accept-Language", "en-US");
  }

  private static Reply switchTo(String tag, Reply page, String... typed) {
    return page.pressAt(page.find("formaction=\"([^\"]*lang=" + tag + ")\""), "update", typed);
  }

  @Test
  void aLinkPicksALanguageThatStays() {
    serveTwoLanguages();
    assertThat(client.get("/app/order?lang=de").body).contains(">Weiter<");
    assertThat(begin().header("Content-Language")).isEqualTo("de");
    assertThat(client.get("/app/order?lang=fr").header("Content-Language")).isEqualTo("de");
    assertThat(client.get("/app/order?lang=%0D%0A").header("Content-Language")).isEqualTo("de");
    client.get("/app/order/unknown?lang=EN");
    assertThat(client.get("/app/order").header("Content-Language")).isEqualTo("en-US");
  }

  @Test
  void aNewVisitorOnASharedFirstPageGetsBothCookies() {
    serveTwoLanguages();
    Reply next =
        client.get("/app/order?lang=de&run=" + "a".repeat(32)).press("next", "name", "Ada");
    assertThat(next.status).isEqualTo(200);
    assertThat(next.header("Content-Language")).isEqualTo("de");
  }

  @Test
  void theSwitchKeepsWhatWasTypedAndReadsItInTheOldLanguage() {
    serveTwoLanguages();
    Reply german = switchTo("de", begin(), "amount", "1,234", "day", "3/4/2026");
    assertThat(german.value("day")).isEqualTo("04.03.2026");
    Order order =
        dataOf(german.press("next", "amount", german.value("amount"), "day", german.value("day")));
    assertThat(order.amount()).isEqualByComparingTo("1234");
    assertThat(order.day()).isEqualTo("2026-03-04");
  }

  @Test
  void aTabInTheOldLanguageIsStillReadInIt() {
    serveTwoLanguages();
    Reply english = begin();
    client.get(english.path() + "?lang=de");
    Reply next = english.press("next", "amount", "1.5");
    assertThat(dataOf(next).amount()).isEqualByComparingTo("1.5");
    assertThat(next.header("Content-Language")).isEqualTo("de");
  }

  @Test
  void errorsOnThePageChangeTheirLanguageToo() {
    serveTwoLanguages();
    Reply english = client.get("/app/order").press("next", "name", " ");
    assertThat(english.errors("name")).contains("Enter an answer");
    assertThat(switchTo("de", english, "name", " ").errors("name"))
        .isNotBlank()
        .doesNotContain("Enter");
  }

  @Test
  void textThatIsNoValueSurvivesTheSwitch() {
    serveTwoLanguages();
    Reply german = switchTo("de", begin().press("next", "amount", "plenty"), "amount", "plenty");
    assertThat(german.value("amount")).isEqualTo("plenty");
    assertThat(german.errors("amount")).contains("Zahl");
  }

  @Test
  void withoutTheApplicationsLanguagesThereIsNoSwitch() {
    serve(handler -> handler);
    assertThat(client.get("/app/order?lang=fr").body)
        .contains(">Suivant<")
        .doesNotContain("wk-languages");
  }

  @Test
  void anErrorAboutTypedTextFollowsALinkToAnotherLanguage() {
    serveTwoLanguages();
    Reply english = begin().press("next", "amount", "plenty", "day", "24.3.2026x");
    Reply german = client.get(english.path() + "?lang=de");
    assertThat(german.value("amount")).isEqualTo("plenty");
    assertThat(german.errors("amount"))
        .startsWith("Die Angabe muss eine Zahl sein")
        .contains("1.234,5");
    assertThat(german.errors("day")).startsWith("Die Angabe muss");
  }

  @Test
  void textThatOnlyTheNewLanguageReadsHasToBeSentAgain() {
    serveTwoLanguages();
    Reply english = begin().press("next", "day", "24. März 2026");
    Reply german = client.get(english.path() + "?lang=de");
    assertThat(german.errors("day")).contains("senden Sie sie erneut");
    assertThat(dataOf(german.press("next", "day", german.value("day"))).day())
        .isEqualTo("2026-03-24");
  }
}
