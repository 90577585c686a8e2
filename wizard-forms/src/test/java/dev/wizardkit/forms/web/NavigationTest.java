package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.FormBody;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Back buttons, double clicks, other tabs and time. */
class NavigationTest extends Served {
  @Test
  void lookingAndCheckingCreateNoDraft() {
    assertThat(client.start().press("check", "date", "xx").errors("date")).isNotEmpty();
    assertThat(drafts()).isEmpty();
  }

  @Test
  void aDoubleClickOnTheFirstPageMakesOneDraftAndOneMove() {
    Reply first = client.start();
    first.press("next", "name", "Ada");
    Reply second = first.press("next", "name", "Ada");
    assertThat(second.heading()).isEqualTo("Plan");
    assertThat(second.body).doesNotContain("wk-notice");
    assertThat(drafts()).hasSize(1);
  }

  @Test
  void aSharedFirstPageGivesEachVisitorTheirOwnRun() {
    Reply mine = client.start();
    mine.press("next", "name", "Ada");
    Reply theirs = new Client(host.origin()).get(mine.path());
    assertThat(theirs.value("name")).isEmpty();
    assertThat(theirs.press("next", "name", "Bo").heading()).isEqualTo("Plan");
    assertThat(client.get(mine.path()).value("name")).isEqualTo("Ada");
  }

  @Test
  void simultaneousAndLaterClicksOnFinishCompleteOnceAndAllEndOnTheConfirmation() {
    Reply review = client.start().until("Review");
    CompletableFuture<Reply> other = new CompletableFuture<>();
    trips.beforeCompletion = () -> new Thread(() -> other.complete(review.press("next"))).start();
    assertThat(List.of(review.press("next"), other.join(), review.press("next")))
        .extracting(Reply::heading)
        .containsOnly("All done");
    assertThat(trips.completed).hasSize(1);
  }

  @Test
  void anOvertakenPageComesBackWithWhatWasTypedAndCanBeSentAgain() {
    Reply plan = client.start().until("Plan");
    plan.until("Account");
    Reply notice = plan.press("next", "plan", "BUSINESS", "password", "planted");
    assertThat(notice.status).isEqualTo(409);
    assertThat(notice.body).contains("has changed", "value=\"BUSINESS\" checked");
    assertThat(data().plan()).isEqualTo(Trips.Plan.FREE);

    assertThat(notice.press("next", "plan", "BUSINESS").heading()).isEqualTo("Guests");
    assertThat(data().plan()).isEqualTo(Trips.Plan.BUSINESS);
    assertThat(data().password()).isNull();
  }

  @Test
  void anOvertakenReviewDoesNotFinishWithAnswersThatItDidNotShow() {
    Reply review = client.start().until("Review");
    Reply change = client.get(review.find("<a href=\"([^\"]*/who[^\"]*)\""));
    assertThat(change.press("next", "name", "Grace").heading()).isEqualTo("Review");
    assertThat(review.press("next").body).contains("has changed", "Grace");
    assertThat(trips.completed).isEmpty();
  }

  @Test
  void answersAreKeptWhenAnEarlierStepNowStandsInTheWay() {
    Reply plan = client.start().until("Plan");
    plan.press("back").press("update", "name", "");
    Reply stopped = plan.press("next", "plan", "BUSINESS").press("next", "plan", "BUSINESS");
    assertThat(stopped.errors("name")).isEqualTo("Enter an answer");
    assertThat(data().plan()).isEqualTo(Trips.Plan.BUSINESS);
  }

  @Test
  void aScriptNeedsNoHiddenFieldAndStillSkipsNothing() {
    Reply plan = postBare(client.start().formUrl(), "name=Ada");
    assertThat(postBare(plan.path().replace("/plan", "/review"), "_action=finish").heading())
        .isEqualTo("Plan");
    assertThat(postBare(plan.formUrl(), "plan=FREE").heading()).isEqualTo("Guests");
    assertThat(postBare(plan.formUrl(), "plan=BUSINESS").heading()).isEqualTo("Guests");
    assertThat(data().plan()).isEqualTo(Trips.Plan.BUSINESS);
  }

  private Reply postBare(String url, String body) {
    return client.send("POST", url, FormBody.URL_ENCODED, BodyPublishers.ofString(body));
  }

  @Test
  void aUrlSkipsNoStep() {
    Reply plan = client.start().until("Plan");
    String review = plan.path().replace("/plan", "/review");
    assertThat(client.get(review).heading()).isEqualTo("Plan");
    assertThat(plan.pressAt(review, "next").heading()).isEqualTo("Plan");
    assertThat(client.get(plan.path()).press("finish", "plan", "FREE").heading())
        .isEqualTo("Guests");
    assertThat(trips.completed).isEmpty();
  }

  @Test
  void aPostToAnExpiredDraftOffersToStartAgain() {
    Reply plan = client.start().until("Plan");
    trips.clock.advance(Duration.ofDays(31));
    Reply page = plan.press("next");
    assertThat(page.status).isEqualTo(410);
    assertThat(page.body).contains("has expired", "href=\"/app/trip\">Start again");
  }

  @Test
  void aFailedCompletionKeepsTheAnswersAndCanBeRetried() {
    trips.beforeCompletion =
        () -> {
          throw new IllegalStateException("database at db.internal is down");
        };
    Reply failed = client.start().until("Review").press("next");
    assertThat(failed.body).contains("Your answers are saved", "Ada").doesNotContain("db.internal");
    trips.beforeCompletion = () -> {};
    assertThat(failed.press(failed.find("value=\"(\\w+)\">Try again")).heading())
        .isEqualTo("All done");
  }

  @Test
  void aDraftWithARenamedStepIsExplainedAndKept() {
    WizardDefinition<Trips.Trip> renamed =
        WizardDefinition.createLinearWizard("trip", Trips.Trip.class).step("traveller").build();
    AtomicReference<WizardHandler> handler = new AtomicReference<>(WizardHandler.of(sessions));
    Function<String, WebResponse> get =
        path -> handler.get().pages(WebRequest.builder("GET", "/trip", path).user("ada").build());
    String id = sessions.create(Actor.of("ada")).id();
    assertThat(get.apply("/" + id + "/who").status()).isEqualTo(200);
    handler.set(
        WizardHandler.of(WizardSessions.builder(renamed, store).clock(trips.clock).build()));
    assertThat(get.apply("/" + id).page().orElseThrow().title()).contains("cannot be opened");
    assertThat(data()).isNotNull();
  }

  @Test
  void choicesEventsAndOddStepIdsWork() {
    WizardDefinition<Map<String, Object>> forks =
        WizardDefinition.createWizard("trip")
            .step("fork", s -> s.choices("a/b 100%", "end"))
            .step(
                "a/b 100%",
                s ->
                    s.title("Odd")
                        .on("paid", "end")
                        .on("give up", "lost", t -> t.button("Give up"))
                        .after(Duration.ofDays(9), "lost"))
            .step("end", s -> s.completes())
            .step("lost", s -> s.aborts())
            .build();
    serve(
        new Host(
            WizardHandler.of(WizardSessions.builder(forks, store).clock(trips.clock).build())));
    Reply fork = client.start();
    Reply odd = fork.press(fork.find("value=\"([^\"]*)\">Odd"));
    assertThat(odd.body).contains("9 days", ">Give up<").doesNotContain("send:paid");
    Reply refused = odd.press("send:paid");
    assertThat(refused.body).contains("<h1>Odd", "not possible");
    assertThat(refused.press("send:give up").heading()).isEqualTo("Lost");
  }
}
