package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A detour after a hub, where the store fails or the draft changes hands before the return. */
class InterruptedDetourTest {
  record Guest(String name, String meal) {}

  record Party(List<Guest> guests) {}

  private final ManualClock clock = new ManualClock();
  private final Map<String, Integer> charges = new HashMap<>();
  private final Map<String, Party> completed = new HashMap<>();
  private final List<String> returns = new ArrayList<>();
  private String barred = "";
  private String user = "ada";
  private int savesUntilFailure;
  private boolean failureSaves;
  private WizardSessions<Party> sessions;
  private WizardHandler handler;
  private String id;

  private final Detour<Party> payment =
      new Detour<>() {
        @Override
        public URI destination(Attempt<Party> attempt, String returnUrl) {
          returns.add(returnUrl.substring(returnUrl.indexOf("/api/") + "/api".length()));
          charges.put(attempt.id(), attempt.answers().guests().size());
          return URI.create("https://pay.example/");
        }

        @Override
        public Optional<Result<Party>> verify(Attempt<Party> attempt, Map<String, String> sent) {
          return Optional.of(Result.of("paid"));
        }

        @Override
        public Optional<Result<Party>> recover(Attempt<Party> attempt) {
          return charges.get(attempt.id()) == attempt.answers().guests().size()
              ? Optional.of(Result.of("paid"))
              : Optional.empty();
        }
      };

  @BeforeEach
  void comeToThePayment() {
    WizardDefinition<Guest> guest =
        WizardDefinition.createLinearWizard("guest", Guest.class)
            .step("name", s -> s.required("name"))
            .step("meal", s -> s.required("meal"))
            .build();
    WizardDefinition<Party> party =
        WizardDefinition.createLinearWizard("party", Party.class)
            .repeat("guests", Party::guests, guest)
            .configureStep(
                "guests",
                s ->
                    s.validate(
                        (data, ctx) ->
                            data.guests().get(0).meal().equals(barred)
                                ? ValidationResult.error("guests[0].meal", "is sold out")
                                : ValidationResult.valid()))
            .step("pay", s -> s.on("paid", "thanks"))
            .step("thanks", s -> s.completes())
            .onComplete((data, ctx) -> completed.put(ctx.completionKey(), data))
            .build();
    sessions = WizardSessions.builder(party, failingStore()).clock(clock).build();
    handler = WizardHandler.builder(sessions).detour("pay", payment).build();
    id = post("", "{}").get("id").asString();
    addGuest("Ada");
    act("next", "");
  }

  private DraftStore failingStore() {
    DraftStore real = DraftStore.inMemory();
    DraftStore store = mock(DraftStore.class, delegatesTo(real));
    doAnswer(
            call -> {
              boolean fails = --savesUntilFailure == 0;
              boolean saved =
                  (!fails || failureSaves) && real.save(call.getArgument(0), call.getArgument(1));
              if (fails) {
                throw new StoreException("The connection broke", null);
              }
              return saved;
            })
        .when(store)
        .save(any(), anyLong());
    return store;
  }

  private void addGuest(String name) {
    act("addEntry", "");
    answer("name", name);
    answer("meal", "Fish");
  }

  private JsonNode answer(String field, String text) {
    String entry = stepOf(view()).replaceAll("\\..*", "");
    return act("next", ", \"values\": {\"%s.%s\": \"%s\"}".formatted(entry, field, text));
  }

  private JsonNode leave() {
    return act("detour", ", \"target\": \"/shop\"");
  }

  private String comeBack() {
    WebResponse response = handler.api(WebRequest.builder("GET", "/api", returns.get(0)).build());
    return response.status() + " " + response.headers().get("Location");
  }

  private JsonNode act(String action, String members) {
    return post(
        "/" + id,
        "{\"revision\": %s, \"action\": \"%s\"%s}"
            .formatted(view().get("revision"), action, members));
  }

  private JsonNode view() {
    return json(WebRequest.builder("GET", "/api", "/" + id));
  }

  private JsonNode post(String path, String body) {
    return json(
        WebRequest.builder("POST", "/api", path)
            .header("Content-Type", "application/json")
            .body(new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8))));
  }

  private JsonNode json(WebRequest.Builder request) {
    try (InputStream body = handler.api(request.user(user).build()).body()) {
      return JsonMapper.shared().readTree(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String stepOf(JsonNode view) {
    return view.at("/state/currentStepId").asString();
  }

  private void assertPaidOnce() {
    assertThat(stepOf(view())).isEqualTo("thanks");
    assertThat(charges).hasSize(1);
    assertThat(completed).hasSize(1);
  }

  @Test
  void nobodyLeavesWhileAHubsRuleIsBroken() {
    barred = "Fish";
    JsonNode stopped = leave();
    assertThat(stepOf(stopped)).startsWith("guests");
    assertThat(stopped.toString()).contains("is sold out");
    assertThat(charges).isEmpty();
  }

  @Test
  void aResultIsKeptWhileAnEntryIsCorrected() {
    leave();
    barred = "Fish";
    assertThat(comeBack()).isEqualTo("303 /shop?notice=kept");
    assertThat(completed).isEmpty();
    act("goto", ", \"target\": \"guests[0].meal\"");
    answer("meal", "Soup");
    act("next", "");
    leave();
    assertPaidOnce();
  }

  @Test
  void aPaymentDoesNotCoverAnEntryAddedSince() {
    leave();
    act("back", "");
    addGuest("Bo");
    assertThat(stepOf(act("next", ""))).isEqualTo("pay");
    assertThat(comeBack()).isEqualTo("303 /shop?notice=unconfirmed");
    leave();
    assertThat(completed).isEmpty();
    assertThat(charges.values()).containsExactlyInAnyOrder(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "1, true", "2, false", "2, true"})
  void aReturnDuringWhichTheStoreFailsLeadsToTheClientsPage(int save, boolean takesEffect) {
    leave();
    savesUntilFailure = save;
    failureSaves = takesEffect;
    assertThat(comeBack()).isEqualTo("303 /shop?notice=failed");
    clock.advance(Duration.ofMinutes(10));
    leave();
    assertPaidOnce();
  }

  @Test
  void aPaymentIsFoundAfterAResumeLinkWasUsed() {
    leave();
    String token =
        sessions.resumeTokens().create(Actor.of(user), id, Duration.ofDays(1)).orElseThrow();
    user = "ada-at-home";
    sessions.resumeTokens().resume(Actor.of(user), id, token);
    assertThat(comeBack()).isEqualTo("303 /shop?notice=unconfirmed");
    leave();
    assertPaidOnce();
  }
}
