package dev.wizardkit.forms.web;

import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.FormBody;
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
}
