package dev.wizardkit.forms.web;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Middleware;
import dev.wizardkit.core.Move;
import dev.wizardkit.core.RejectedException;
import dev.wizardkit.core.StepValidator;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.Migration;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.http.Urls;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens before, during or after a detour, one price is paid once. */
class PaidOnceTest {
  @Allowed
  record Let(String flat, String household, Integer price, String receipt) {}

  /** A rule that only the return's update can meet, and that must not bar the way out. */
  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = AllowedCheck.class)
  @interface Allowed {
    String message() default "needs a receipt";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static final class AllowedCheck implements ConstraintValidator<Allowed, Let> {
    @Override
    public boolean isValid(Let let, ConstraintValidatorContext context) {
      return let.receipt() != null;
    }
  }

  private static final String KEPT = "We have kept the result";

  private final ManualClock clock = new ManualClock();
  private final DraftStore store = DraftStore.inMemory();
  private final Set<String> troubles = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> charges = new ConcurrentHashMap<>();
  private final List<String> returns = new CopyOnWriteArrayList<>();
  private final List<Let> completed = new CopyOnWriteArrayList<>();
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final Logger log = Logger.getLogger("dev.wizardkit");
  private final Handler listener =
      new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord line) {
          logged.add(line.getMessage());
        }
      };

  private final Detour<Let> payment =
      new Detour<>() {
        @Override
        public URI destination(Attempt<Let> attempt, String returnUrl) {
          returns.add(returnUrl.replace(host.origin(), ""));
          if (!troubles.contains("unpaid")) {
            charges.put(attempt.id(), attempt.answers().price());
          }
          return URI.create("https://pay.example/" + attempt.id());
        }

        @Override
        public Optional<Result<Let>> verify(Attempt<Let> attempt, Map<String, String> sent) {
          return recover(attempt);
        }

        @Override
        public Optional<Result<Let>> recover(Attempt<Let> attempt) {
          failIf("provider");
          return Optional.ofNullable(charges.get(attempt.id()))
              .filter(attempt.answers().price()::equals)
              .map(
                  paid ->
                      Result.of(
                          troubles.contains("event") ? "payed" : "paid",
                          let -> {
                            failIf("update");
                            String receipt =
                                attempt.id().repeat(troubles.contains("large") ? 50_000 : 1);
                            return new Let(let.flat(), let.household(), let.price(), receipt);
                          }));
        }
      };

  private volatile WizardHandler handler;
  private Host host;
  private Client client;

  private void failIf(String trouble) {
    if (troubles.contains(trouble)) {
      throw new IllegalStateException("The " + trouble + " is down");
    }
  }

  private ValidationResult errorIf(String trouble, String field) {
    return troubles.contains(trouble)
        ? ValidationResult.error(field, "is taken")
        : ValidationResult.valid();
  }

  private void rejectIf(String trouble) {
    if (troubles.contains(trouble)) {
      throw new RejectedException(errorIf(trouble, "flat").errors());
    }
  }

  /** Each trouble changes the definition, or what one of its callbacks says. */
  private void deploy() {
    StepValidator<Let> atFinish =
        new StepValidator<>() {
          @Override
          public ValidationResult validate(Let let, WizardContext context) {
            return errorIf("validator", "flat");
          }

          @Override
          public ValidationResult validateRest(Let let, WizardContext context) {
            return errorIf("finishRule", "flat");
          }
        };
    var builder = WizardDefinition.createLinearWizard("let", Let.class);
    if (troubles.contains("newStep")) {
      builder.step("household", s -> s.required("household"));
    }
    boolean renamed = troubles.contains("renamed");
    WizardDefinition<Let> definition =
        builder
            .version(renamed ? 2 : 1)
            .step(
                "flat",
                s ->
                    s.required("flat", "price")
                        .validate(atFinish)
                        .validate(
                            (let, ctx) ->
                                ctx.service(Actor.class).hasRole("USER")
                                    ? ValidationResult.valid()
                                    : errorIf("roles", ""))
                        .validateAsync((let, ctx) -> completedFuture(errorIf("async", "flat"))))
            .step(
                renamed ? "pay" : "deposit",
                s ->
                    (troubles.contains("barrier") ? s.noReturn() : s)
                        .validate((let, ctx) -> errorIf("ownRule", ""))
                        .onSubmit((let, ctx) -> rejectIf("submitRejects"))
                        .on(
                            "paid",
                            "thanks",
                            t -> t.when(let -> !troubles.contains("guard")).use(this::intercept))
                        .after(Duration.ofHours(2), "flat"))
            .step("thanks", s -> s.completes().enabledWhen(let -> !troubles.contains("noWayOn")))
            .validateEachStep(BeanRules.ofFields())
            .onComplete(
                (let, ctx) -> {
                  failIf("completion");
                  rejectIf("completionRejects");
                  completed.add(let);
                })
            .build();
    var format = DraftFormat.builder(definition);
    if (renamed) {
      format.migrateFrom(1, Migration.renameStep("deposit", "pay"));
    }
    handler =
        WizardHandler.builder(WizardSessions.builder(format.build(), store).clock(clock).build())
            .trustedOrigins("https://app.example")
            .detour(renamed ? "pay" : "deposit", payment)
            .build();
  }

  private Middleware.Decision<Let> intercept(Move<Let> move) {
    if (troubles.contains("redirect")) {
      return Middleware.Decision.redirect("flat");
    }
    return troubles.contains("middleware")
        ? Middleware.Decision.refuse("Closed today")
        : Middleware.Decision.proceed();
  }

  private void meet(String trouble) {
    troubles.add(trouble);
    deploy();
  }

  @BeforeEach
  void serve() {
    deploy();
    HttpServlet servlet =
        new HttpServlet() {
          @Override
          protected void service(HttpServletRequest http, HttpServletResponse response)
              throws IOException {
            String mount = http.getServletPath();
            WebRequest request =
                WizardServlet.request(http, mount).actor(actor -> actor.withRoles("USER")).build();
            WizardServlet.send(
                mount.equals("/let") ? handler.pages(request) : handler.api(request), response);
          }
        };
    host =
        new Host(
            context -> {
              ServletHolder holder = new ServletHolder(servlet);
              context.addServlet(holder, "/let/*");
              context.addServlet(holder, "/api/let/*");
            });
    client = new Client(host.origin());
    log.addHandler(listener);
    log.setUseParentHandlers(false);
  }

  @AfterEach
  void stop() {
    log.removeHandler(listener);
    log.setUseParentHandlers(true);
    host.close();
  }

  private Reply comeToThePayment() {
    return client.get("/app/let").press("next", "flat", "A", "price", "100");
  }

  private Reply current(Reply page) {
    return client.get("/app/let/" + TwoNodes.idOf(page));
  }

  /** Goes on from wherever the run stands, with the trouble out of the way. */
  private Reply goOn(Reply from) {
    troubles.removeIf(trouble -> !trouble.equals("newStep"));
    Reply page = current(from);
    if (page.heading().equals("Household")) {
      page = page.press("next", "household", "Two");
    }
    return page.heading().equals("Flat") ? page.press("next", "flat", "B") : page;
  }

  private void assertPaidOnce(Reply last) {
    assertThat(last.heading()).isEqualTo("Thanks");
    assertThat(charges).hasSize(1);
    assertThat(completed).extracting(Let::receipt).containsExactlyElementsOf(charges.keySet());
  }

  @ParameterizedTest
  @CsvSource({"newStep, Household", "validator, Flat", "async, Flat", "finishRule, Flat"})
  void nobodyLeavesWhileAnEarlierStepFallsShort(String trouble, String heading) {
    Reply pay = comeToThePayment();
    meet(trouble);
    Reply stopped = pay.press("detour");
    assertThat(stopped.heading()).isEqualTo(heading);
    assertThat(stopped.body).contains("before you can go on to the other site");
    assertThat(stopped.body.contains("is taken")).isEqualTo(heading.equals("Flat"));
    assertThat(returns).isEmpty();
    goOn(pay).press("detour");
    assertPaidOnce(client.get(returns.get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "newStep, Household",
    "validator, Flat",
    "async, Flat",
    "finishRule, Flat",
    "submitRejects, Flat",
    "completionRejects, Flat",
    "ownRule, Deposit",
    "guard, Deposit",
    "noWayOn, Deposit",
    "middleware, Deposit",
    "event, Deposit"
  })
  void aResultThatTheRunCannotTakeIsKeptForLater(String trouble, String heading) {
    Reply pay = comeToThePayment();
    pay.press("detour");
    meet(trouble);
    Reply back = client.get(returns.get(0));
    assertThat(back.heading()).isEqualTo(heading);
    assertThat(back.body).contains(KEPT);
    assertThat(client.get(returns.get(0)).body).contains(KEPT);
    assertThat(logged.get(0)).contains(charges.keySet()).contains("is kept");
    current(pay).press("detour");
    assertThat(completed).as("nothing gets round the trouble").isEmpty();
    Reply again = goOn(pay);
    assertThat(again.body).contains("We already have a result");
    assertPaidOnce(again.press("detour"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"provider", "update", "completion"})
  void theButtonMakesUpForAReturnThatFailed(String trouble) {
    Reply pay = comeToThePayment();
    pay.press("detour");
    meet(trouble);
    assertThat(client.get(returns.get(0)).status).isEqualTo(503);
    assertThat(current(pay).press("detour").body).contains("value=\"detour\">Try again");
    assertPaidOnce(goOn(pay).press("detour"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"late", "timer", "back", "never"})
  void theButtonFindsAPaymentWhoseReturnWasMissed(String why) {
    Reply pay = comeToThePayment();
    pay.press("detour");
    switch (why) {
      case "late" -> clock.advance(Duration.ofMinutes(61));
      case "timer" -> clock.advance(Duration.ofHours(3));
      case "back" -> pay.press("back");
      default -> {}
    }
    if (!why.equals("never")) {
      client.get(returns.get(0));
    }
    assertThat(completed).isEmpty();
    assertPaidOnce(goOn(pay).press("detour"));
  }

  @Test
  void aPaymentInAnOlderTabIsFoundBehindNewerAttempts() {
    Reply pay = comeToThePayment();
    troubles.add("unpaid");
    String first = pay.press("detour").header("Refresh").replaceAll(".*/", "");
    pay.press("detour");
    charges.put(first, 100);
    assertThat(client.get(returns.get(0)).body).contains("could not confirm");
    assertPaidOnce(pay.press("detour"));
  }

  @Test
  void aKeptResultDoesNotPayAHigherPriceAndIsNotGivenUpInSilence() {
    Reply pay = comeToThePayment();
    pay.press("detour");
    meet("validator");
    Reply back = client.get(returns.get(0));
    troubles.clear();
    Reply leaving = back.press("next", "price", "900").press("detour");
    assertThat(completed).isEmpty();
    assertThat(leaving.body).contains("cannot be used for your present answers");
    assertThat(leaving.response.headers().firstValue("Refresh")).isEmpty();
    assertThat(logged).anyMatch(line -> line.contains("is given up"));
    assertThat(current(pay).body).doesNotContain("We already have a result");
    assertThat(client.get(returns.get(1)).heading()).isEqualTo("Thanks");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAttemptFollowsItsRenamedStep(boolean comesBack) {
    Reply pay = comeToThePayment();
    pay.press("detour");
    meet("renamed");
    assertPaidOnce(comesBack ? client.get(returns.get(0)) : current(pay).press("detour"));
  }

  private void deployInstalments() {
    WizardDefinition<Let> instalments =
        WizardDefinition.createLinearWizard("let", Let.class)
            .step("flat", s -> s.required("flat", "price"))
            .step("deposit", s -> s.on("paid", "flat"))
            .build();
    handler =
        WizardHandler.builder(WizardSessions.of(instalments, store))
            .detour("deposit", payment)
            .build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aResultThatHasLedBackIsNotUsedAgain(boolean byMiddleware) {
    if (byMiddleware) {
      meet("redirect");
    } else {
      deployInstalments();
    }
    comeToThePayment().press("detour");
    Reply again = client.get(returns.get(0));
    assertThat(again.body).doesNotContain(KEPT);
    again.press("next").press("detour");
    assertThat(charges).hasSize(2);
  }

  @Test
  void aResultTooLargeForTheDraftIsNotPaidAgain() {
    deployInstalments();
    Reply pay = comeToThePayment();
    pay.press("detour");
    troubles.add("large");
    assertThat(client.get(returns.get(0)).status).isEqualTo(503);
    assertThat(current(pay).press("detour").body).contains("too long to be saved");
    assertThat(goOn(pay).press("detour").heading()).isEqualTo("Flat");
    assertThat(charges).hasSize(1);
  }

  @Test
  void nobodyLeavesARunThatCanNeverComplete() {
    troubles.add("barrier");
    deploy();
    Reply pay = comeToThePayment();
    meet("newStep");
    assertThat(pay.press("detour").body).contains("Something went wrong on our side");
    assertThat(returns).isEmpty();
  }

  @Test
  void aCheckThatNeedsTheUsersRolesIsMadeUpForByTheButton() {
    meet("roles");
    Reply pay = comeToThePayment();
    pay.press("detour");
    Reply back = client.get(returns.get(0));
    assertThat(back.body).contains(KEPT);
    assertPaidOnce(back.press("next").press("detour"));
  }

  private Reply act(Reply view, String members) {
    String url = "/app/api/let/" + view.json().get("id").asString();
    long revision = client.get(url).json().get("revision").asLong();
    return client.json(url, "{\"revision\": " + revision + ", " + members + "}");
  }

  private Reply comeToThePaymentInJson() {
    Reply first = client.json("/app/api/let", "{}");
    assertThat(first.json().get("detour").isNull()).isTrue();
    return act(first, "\"action\": \"next\", \"values\": {\"flat\": \"A\", \"price\": 100}");
  }

  private Reply leave(Reply view, String target) {
    return act(view, "\"action\": \"detour\", \"target\": \"" + target + "\"");
  }

  /** As the other site's form does it: without a cookie. */
  private String comeBackTo(String returnUrl) {
    WebResponse response =
        handler.api(
            WebRequest.builder("POST", "/app/api/let", returnUrl.substring("/app/api/let".length()))
                .header("Sec-Fetch-Site", "cross-site")
                .build());
    assertThat(response.headers()).doesNotContainKey("Set-Cookie");
    return response.status() + " " + response.headers().get("Location");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/shop/%C3%A4?run=1#/pay", "https://app.example/done"})
  void aJsonClientPaysAndGetsTheBrowserBackToItsOwnPage(String page) {
    Reply pay = comeToThePaymentInJson();
    assertThat(pay.json().at("/detour/label").asString()).isEqualTo("Continue");
    assertThat(leave(pay, page).json().at("/detour/url").asString())
        .startsWith("https://pay.example/");
    assertThat(comeBackTo(returns.get(0))).isEqualTo("303 " + page);
    assertThat(completed).hasSize(1);
  }

  @Test
  void aJsonClientIsStoppedAndSparedASecondPaymentAsPagesAre() {
    Reply pay = comeToThePaymentInJson();
    meet("validator");
    Reply stopped = leave(pay, "/shop#pay");
    assertThat(stopped.status).isEqualTo(422);
    assertThat(stopped.json().at("/state/currentStepId").asString()).isEqualTo("flat");
    troubles.clear();
    leave(act(pay, "\"action\": \"next\""), "/shop#pay");
    meet("validator");
    assertThat(comeBackTo(returns.get(0))).isEqualTo("303 /shop?notice=kept#pay");
    troubles.clear();
    assertThat(act(pay, "\"action\": \"next\"").json().at("/detour/notice").asString())
        .contains("We already have a result");
    meet("provider");
    assertThat(leave(pay, "/shop").status).isEqualTo(503);
    troubles.clear();
    assertThat(leave(pay, "/shop").json().at("/state/isCompleted").asBoolean()).isTrue();
    assertThat(charges).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "shop",
        "//other.example/",
        "https://other.example/",
        "https://app.example.other.example/",
        "/a b"
      })
  void theClientsPageMustBeOnASiteOfOurOwn(String page) {
    Reply pay = comeToThePaymentInJson();
    assertThat(leave(pay, page).status).isEqualTo(400);
    assertThat(returns).isEmpty();
    leave(pay, "/shop");
    assertThat(
            comeBackTo(returns.get(0).replace("~2fshop", Urls.slug(page.isEmpty() ? "-" : page))))
        .startsWith("400");
  }

  @Test
  void aStepWithoutADetourRefusesTheAction() {
    Reply refused = leave(client.json("/app/api/let", "{}"), "/shop");
    assertThat(refused.json().get("refusal").asString()).isEqualTo("UNKNOWN_EVENT");
  }

  @Test
  void oneWhoPaidAndClosedTheTabIsToldOfTheOpenAttempt() {
    String open = "no result has reached us";
    String warning = "deleting your answers does not undo that";
    Reply pay = comeToThePayment();
    assertThat(pay.body).doesNotContain(open);
    assertThat(pay.press("leave").body).doesNotContain(warning);

    current(pay).press("detour");

    assertThat(current(pay).body).contains(open);
    assertThat(
            client.get("/app/api/let/" + TwoNodes.idOf(pay)).json().at("/detour/notice").asString())
        .contains(open);
    assertThat(current(pay).press("back").press("leave").body).contains(warning);
    assertPaidOnce(goOn(pay).press("detour"));
  }
}
