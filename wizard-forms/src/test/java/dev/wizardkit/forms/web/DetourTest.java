package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import dev.wizardkit.forms.binding.Households;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.web.Client.Reply;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetourTest extends TwoNodes {
  private final List<String> returns = new CopyOnWriteArrayList<>();
  private final Map<String, String> verdicts = new ConcurrentHashMap<>();
  private volatile boolean providerFails;

  private final Detour<Order> payment =
      new Detour<>() {
        @Override
        public URI destination(Attempt<Order> attempt, String returnUrl) {
          failIfAsked(returnUrl);
          returns.add(returnUrl.replace(origin(), ""));
          verdicts.put(attempt.id(), "paid");
          return URI.create("https://pay.example/" + attempt.answers().amount());
        }

        @Override
        public Optional<Result<Order>> verify(
            Attempt<Order> attempt, Map<String, String> parameters) {
          failIfAsked(returns.get(0));
          return Optional.ofNullable(parameters.get("receipt"))
              .map(
                  receipt ->
                      Result.of(
                          verdicts.get(attempt.id()),
                          o -> new Order(o.name(), o.amount(), o.day(), o.boxes(), receipt)));
        }

        @Override
        public Optional<Result<Order>> recover(Attempt<Order> attempt) {
          return Optional.empty();
        }
      };

  private void failIfAsked(String url) {
    if (providerFails) {
      throw new IllegalStateException("No answer for " + url);
    }
  }

  private Reply pay;

  @BeforeEach
  void comeToThePayment() {
    serve(
        handler ->
            handler
                .keepDraftsOnSignIn()
                .trustedOrigins("https://www.example")
                .detour("pay", payment));
    pay = begin().press("next", "amount", "12");
  }

  private Reply comeBack(int attempt) {
    return client.get(returns.get(attempt) + "?receipt=R1");
  }

  @Test
  void aVerifiedReturnMovesTheRunOnce() {
    Reply leaving = pay.press("detour", "boxes", "2");
    assertThat(leaving.header("Refresh")).isEqualTo("0; url=https://pay.example/12");
    assertThat(drafts().get(0).document()).doesNotContain(returns.get(0).split("/return/", -1)[1]);
    assertThat(comeBack(0).heading()).isEqualTo("Done");
    assertThat(comeBack(0).heading()).isEqualTo("Done");
    assertThat(completed).containsExactly(new Order("Ada", new BigDecimal("12"), null, 2, "R1"));
  }

  @Test
  void theCountKeepsItsTotalOnTheLastStep() {
    assertThat(begin().body).contains("Step 2 of 3");
    assertThat(pay.body).contains("Step 3 of 3");
  }

  @Test
  void aCrossSitePostNeedsNoCookieAndGetsNeitherOneNorTheDraft() {
    pay.press("detour");
    Client other = newClient();
    other.headers.putAll(Map.of("Origin", "https://pay.example", "Sec-Fetch-Site", "cross-site"));
    Reply answer = other.form(returns.get(0), "receipt=R2");
    assertThat(answer.status).isEqualTo(404);
    assertThat(answer.response.previousResponse().orElseThrow().headers().firstValue("Set-Cookie"))
        .isEmpty();
    assertThat(completed).extracting(Order::receipt).containsExactly("R2");
    assertThat(client.get(pay.path()).heading()).isEqualTo("Done");
  }

  @Test
  void returnsAtOnceCompleteOnce() {
    pay.press("detour");
    List<CompletableFuture<Reply>> all =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> comeBack(0), task -> new Thread(task).start()))
            .limit(6)
            .toList();
    assertThat(all).extracting(each -> each.join().heading()).containsOnly("Done");
    assertThat(completed).hasSize(1);
  }

  @Test
  void aForgedReturnMovesNothingAndSpendsNothing() {
    pay.press("detour");
    List<StoredDraft> before = drafts();
    assertThat(client.get(returns.get(0)).body).contains("could not confirm");
    assertThat(
            client.get("/app/order/" + idOf(pay) + "/return/" + "a".repeat(32) + "?receipt=R1")
                .body)
        .contains("could not confirm");
    assertThat(pay.press("send:paid").heading()).isEqualTo("Pay");
    assertThat(pay.press("next").heading()).isEqualTo("Pay");
    client.send("HEAD", returns.get(0) + "?receipt=R1", null, BodyPublishers.noBody());
    assertThat(drafts()).isEqualTo(before);
    assertThat(comeBack(0).heading()).isEqualTo("Done");
  }

  @ParameterizedTest
  @ValueSource(strings = {"expired", "replaced", "edited", "left", "declined"})
  void aLateReturnMovesNothing(String why) {
    pay.press("detour");
    switch (why) {
      case "expired" -> clock.advance(Duration.ofHours(1));
      case "replaced" -> pay.press("detour");
      case "edited" -> pay.press("update", "boxes", "100");
      case "left" -> pay.press("back").press("next", "amount", "12");
      default -> {
        verdicts.replaceAll((id, verdict) -> "declined");
        assertThat(comeBack(0).body).doesNotContain("could not confirm");
        verdicts.replaceAll((id, verdict) -> "paid");
      }
    }
    assertThat(comeBack(0).body).contains("could not confirm");
    assertThat(completed).isEmpty();
  }

  @Test
  void savingOrSigningInMeanwhileKeepsTheAttempt() {
    pay.press("detour");
    pay.press("save");
    client.headers.put("User", "ada");
    client.get(pay.path());
    assertThat(comeBack(0).heading()).isEqualTo("Done");
  }

  @Test
  void aReturnThatFailedCanBeTriedAgain() {
    pay.press("detour");
    providerFails = true;
    Reply failed = client.form(returns.get(0), "receipt=R3");
    assertThat(failed.status).isEqualTo(503);
    providerFails = false;
    beforeCompletion =
        () -> {
          throw new IllegalStateException("The warehouse is down");
        };
    assertThat(failed.press("next").status).isEqualTo(503);
    beforeCompletion = () -> {};
    assertThat(failed.press("next").heading()).isEqualTo("Done");
    assertThat(completed).extracting(Order::receipt).containsExactly("R3");
    assertThat(String.join("", logged)).contains("No answer").doesNotContain(returns.get(0));
  }

  @Test
  void nobodyLeavesWithInvalidAnswersOrFromAnotherStep() {
    Reply invalid = pay.press("detour", "boxes", "some");
    assertThat(invalid.errors("boxes")).isNotEmpty();
    assertThat(invalid.press("back").press("detour", "amount", "1").body).contains("not possible");
    assertThat(returns).isEmpty();
  }

  @Test
  void aFailedDepartureOffersToTryAgain() {
    providerFails = true;
    Reply failed = pay.press("detour", "boxes", "2");
    assertThat(failed.body).contains("value=\"detour\">Try again");
    assertThat(failed.value("boxes")).isEqualTo("2");
  }

  @Test
  void aStepThatTheUserCouldLeaveAloneTakesNoDetour() {
    assertThatThrownBy(() -> WizardHandler.builder(sessions).detour("what", payment))
        .hasMessageContaining("event without a button");
  }

  @Test
  void aStepInAnEntryTakesNoDetour() {
    var hubs = WizardSessions.of(Households.household().build(), DraftStore.inMemory());
    assertThatThrownBy(() -> WizardHandler.builder(hubs).detour("members[].name", mock()))
        .hasMessageContaining("after the hub");
  }

  @Test
  void whoeverPassesADraftOnByALinkCannotCompleteItInTheNewOwnersName() {
    pay.press("detour");
    Actor visitor = Actor.of(drafts().get(0).owner());
    String token =
        sessions.resumeTokens().create(visitor, idOf(pay), Duration.ofDays(1)).orElseThrow();
    assertThat(sessions.resumeTokens().resume(Actor.of("bo"), idOf(pay), token).hasDraft())
        .isTrue();
    comeBack(0);
    assertThat(completed).isEmpty();
  }

  @Test
  void aReturnForAnotherRunOrTenantMovesNothing() {
    pay.press("detour");
    Reply other = begin().press("next", "amount", "9000");
    other.press("detour");
    client.get(returns.get(0).replace(idOf(pay), idOf(other)) + "?receipt=R1");
    client.headers.put("Tenant", "acme");
    comeBack(1);
    assertThat(completed).isEmpty();
  }

  @Test
  void theReturnAddressIsOnThisSiteWhenATrustedOneHasPosted() {
    client.headers.putAll(Map.of("Origin", "https://www.example", "Sec-Fetch-Site", "same-site"));
    pay.press("detour");
    assertThat(returns).singleElement().asString().startsWith("/app/order/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"receipt=M%FCller", "receipt=M%C3%BCller"})
  void aReturnIsReadInUtf8OrLatin1(String sent) {
    pay.press("detour");
    client.form(returns.get(0), sent);
    begin().press("next", "amount", "1").press("detour");
    client.get(returns.get(1) + "?" + sent);
    assertThat(completed).extracting(Order::receipt).containsExactly("Müller", "Müller");
  }
}
