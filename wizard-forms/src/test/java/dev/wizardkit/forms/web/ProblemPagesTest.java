package dev.wizardkit.forms.web;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.FormBody;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemPagesTest extends Served {
  @ParameterizedTest
  @CsvSource({
    "en, percent sign, more than 10000 fields",
    "de, Prozentzeichen, mehr als 10000 Felder",
    "fr, signe pour cent, plus de 10000 champs",
    "es, signo de porcentaje, más de 10000 campos"
  })
  void theCauseIsSaidInTheUsersLanguage(String language, String malformed, String tooMany) {
    client.headers.put("Accept-Language", language);
    String url = client.start().formUrl();
    Reply bad = client.send("POST", url, FormBody.URL_ENCODED, ofString("name=%zz"));
    assertThat(bad.status).isEqualTo(400);
    assertThat(bad.body).contains(malformed);
    Reply large = client.send("POST", url, FormBody.URL_ENCODED, ofString("a&".repeat(10_001)));
    assertThat(large.status).isEqualTo(413);
    assertThat(large.body).contains(tooMany);
  }

  @Test
  void aPostToAnExpiredDraftGivesTheTypedTextBack() {
    Reply who = client.start().press("update", "name", "Ada");
    trips.clock.advance(Duration.ofDays(31));
    Reply page = who.press("next", "name", "Ada <Byron>");
    assertThat(page.status).isEqualTo(410);
    assertThat(page.body).contains("You entered: Ada &lt;Byron&gt;</p>", "Start again");
  }

  @Test
  void aPostToADeletedDraftSaysSoAndGivesBackAllButSecrets() {
    Reply who = client.start().press("update", "name", "Ada");
    who.press("cancel");
    trips.clock.advance(Duration.ofDays(400));
    sessions.sweep();
    assertThat(drafts()).isEmpty();

    Reply page =
        who.press(
            "next",
            "name",
            "Ada Byron",
            "_shown",
            "name[]password",
            "password",
            "s3cret",
            "a[.",
            "x");
    assertThat(page.status).isEqualTo(404);
    assertThat(page.heading()).isEqualTo("This page was not saved");
    assertThat(page.body)
        .contains("You entered: Ada Byron</p>", "Start again")
        .doesNotContain("s3cret");
  }
}
