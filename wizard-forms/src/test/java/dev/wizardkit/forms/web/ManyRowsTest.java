package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.FormBody;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Thousands of invalid rows, posted to a server with a heap of 64 MB. */
class ManyRowsTest {
  record Guest(@NotBlank String name, @NotNull @Min(0) Integer age) {}

  record Wide(Guest a, Guest b, Guest c, Guest d, Guest e, Guest f) {}

  record Party(List<@Valid Guest> guests, List<Wide> tables) {}

  private static Process server;
  private static Client client;

  public static void main(String[] args) throws IOException {
    WizardDefinition<Party> party =
        WizardDefinition.createLinearWizard("trip", Party.class)
            .step("guests", s -> s.fields("guests", "tables"))
            .validateEachStep(BeanRules.ofFields())
            .build();
    try (Host host = new Host(WizardHandler.of(WizardSessions.of(party, DraftStore.inMemory())))) {
      System.out.println(host.origin());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }

  @BeforeAll
  static void start() throws IOException {
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ManyRowsTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    client = new Client(server.inputReader(UTF_8).readLine());
  }

  @AfterAll
  static void stop() {
    server.destroy();
  }

  @Test
  void thePageKeepsEveryRowAndItsSummaryNamesTheFirstHundredErrors() {
    Reply page = post("guests[#].name=&guests[#].age=x#", 4999);
    assertThat(page.status).isEqualTo(200);
    assertThat(page.value("guests[4998].age")).isEqualTo("x4998");
    assertThat(page.errors("guests[4998].name")).isNotEmpty();
    assertThat(page.body.split("<li><a href=\"#", -1).length - 1).isEqualTo(100);
    assertThat(page.find("marked at their fields: (\\d+)")).isEqualTo("9898");
  }

  @Test
  void theApiKeepsEveryRowAndEveryError() {
    Reply reply = send("guests", "{\"name\":\"\",\"age\":\"x\"}", 4999);
    assertThat(reply.status).isEqualTo(422);
    JsonNode view = reply.json();
    assertThat(view.at("/validation/errors").size()).isEqualTo(9998);
    assertThat(view.at("/step/fields/0/fields/4998/fields/1/text").asString()).isEqualTo("x");
  }

  @Test
  void rowsWithTooManyFieldsInAllAreRefusedBeforeTheyAreMade() {
    assertThat(List.of(post("tables[#].a.name=", 9000), send("tables", "{}", 9000)))
        .allSatisfy(
            reply -> {
              assertThat(reply.status).isEqualTo(413);
              assertThat(reply.body).contains("more than 100000 fields");
            });
  }

  private static Reply post(String row, int rows) {
    String form =
        IntStream.range(0, rows)
            .mapToObj(i -> row.replace("#", "" + i))
            .collect(Collectors.joining("&"));
    return client.send(
        "POST", client.start().formUrl(), FormBody.URL_ENCODED, BodyPublishers.ofString(form));
  }

  private static Reply send(String list, String row, int rows) {
    String body = "{\"revision\":1,\"action\":\"next\",\"values\":{\"%s\":[%s]}}";
    return client.json(
        client.json("/app/api/trip", "{}").header("Location"),
        body.formatted(list, String.join(",", Collections.nCopies(rows, row))));
  }
}
