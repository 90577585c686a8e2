package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.Commands.step;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HooksTest {
  private final List<String> log = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();

  private Wizard.Builder<Form> session(WizardDefinition.Builder<Form> definition) {
    return Wizard.builder(definition.build(), Form.FILLED)
        .locale(Locale.ENGLISH)
        .onError(failures::add);
  }

  private <V> V logged(String entry, V value) {
    log.add(entry);
    return value;
  }

  @Test
  void aMoveRunsItsPartsInOrder() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "A",
                        s ->
                            s.validate((d, c) -> logged("validate", ValidationResult.valid()))
                                .validateAsync(
                                    (d, c) ->
                                        logged("async", completedFuture(ValidationResult.valid())))
                                .onSubmit((d, c) -> log.add("submit"))
                                .onLeave((d, c) -> log.add("leave")))
                    .configureStep(
                        "B",
                        s ->
                            s.loadAsync((d, c) -> logged("load", completedFuture(d)))
                                .onEnter((d, c) -> log.add("enter"))))
            .use(move -> logged("middleware", Middleware.Decision.proceed()))
            .start();
    wizard.onState(state -> log.add("listener"));
    wizard.onLoading(loading -> log.add("loading"));
    next(wizard);
    assertThat(log)
        .containsExactly(
            "validate", "async", "submit", "middleware", "load", "leave", "enter", "listener");
  }

  @Test
  void aSubmissionIsKeptThroughAFailureAndRepeatedOnlyForOtherAnswers() {
    AtomicInteger loads = new AtomicInteger();
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "B",
                        s ->
                            s.onSubmitAsync(
                                (d, c) ->
                                    logged(
                                        c.submissionKey(), completedFuture(d.withNote("receipt")))))
                    .configureStep(
                        "C",
                        s ->
                            s.loadAsync(
                                (d, c) ->
                                    loads.incrementAndGet() == 1
                                        ? failedFuture(new IOException())
                                        : completedFuture(d))))
            .start();
    assertThat(next(wizard, 2)).isInstanceOf(Outcome.Failed.class);
    assertThat(wizard.state().data().note()).isEqualTo("receipt");
    assertThat(next(wizard)).isEqualTo(moved("B", "C"));
    set(wizard, "c", "later");
    assertThat(wizard.navigation().stepStatus("B")).isEqualTo(StepStatus.PASSED);
    set(wizard, "a", "earlier");
    assertThat(log).hasSize(1);
    assertThat(finish(wizard)).isEqualTo(moved("C", "B"));
    assertThat(finish(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(log).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void nothingInterruptsASubmission() {
    CompletableFuture<Form> charge = new CompletableFuture<>();
    Wizard<Form> wizard =
        session(Form.abc().configureStep("A", s -> s.onSubmitAsync((d, c) -> charge))).start();
    CompletableFuture<Outcome> submit = wizard.actions().submit();
    assertThat(wizard.loading().isSubmitting()).isTrue();
    assertRefused(set(wizard, "a", "x"), Reason.BUSY);
    assertRefused(wizard.actions().reset(), Reason.BUSY);
    assertRefused(now(wizard.actions().cancel()), Reason.BUSY);
    charge.complete(Form.FILLED);
    assertThat(now(submit)).isEqualTo(new Outcome.Stayed());
  }

  @Test
  void onlyWhatAHookChangedIsTaken() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep("B", s -> s.enabledWhen(Form::business))
                    .configureStep(
                        "C",
                        s -> s.loadAsync((d, c) -> completedFuture(d.withNote("saw " + d.b())))))
            .start();
    set(wizard, "b", "abandoned");
    next(wizard);
    assertThat(wizard.state().data()).isEqualTo(Form.FILLED.withB("abandoned").withNote("saw b"));
  }

  @Test
  void loadingRunsOnTheFirstStepAndNotOnGoingBack() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "A",
                        s ->
                            s.loadAsync(
                                (d, c) -> logged("load", completedFuture(d.withNote("loaded"))))))
            .start();
    assertThat(wizard.state().data().note()).isEqualTo("loaded");
    next(wizard);
    back(wizard);
    assertThat(log).containsExactly("load");
  }

  @Test
  void aRejectionReturnsToTheStepThatOwnsTheField() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .onCompleteAsync(
                        (d, c) -> failedFuture(new RejectedException("a", "is taken"))))
            .start();
    assertThat(next(wizard, 3))
        .isEqualTo(new Outcome.Invalid("A", Map.of("a", List.of("is taken"))));
    assertThat(step(wizard)).isEqualTo("A");
    assertThat(wizard.validation().errors()).containsOnlyKeys("a");
    assertThat(failures).isEmpty();
  }

  @Test
  void aStepThatItsOwnLoadDisablesIsPassedOverAndTheNextOneLoads() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "B",
                        s ->
                            s.enabledWhen(d -> d.note() == null)
                                .loadAsync((d, c) -> completedFuture(d.withNote("not needed"))))
                    .configureStep(
                        "C", s -> s.loadAsync((d, c) -> logged("load C", completedFuture(d)))))
            .start();
    assertThat(next(wizard)).isEqualTo(moved("A", "C"));
    assertThat(log).containsExactly("load C");
  }

  @Test
  void aKeptSuccessDoesNotCoverAFieldThatAppearsLater() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "B",
                        s ->
                            s.validateOnce()
                                .showWhen("note", Form::business)
                                .validate(
                                    (d, c) ->
                                        d.business() && d.note() == null
                                            ? ValidationResult.error("note", "is required")
                                            : ValidationResult.valid())))
            .start();
    next(wizard, 2);
    set(wizard, "business", true);
    assertThat(finish(wizard)).isEqualTo(missing("B", "note"));
  }

  @Test
  void aKeptSuccessEndsWithTheAnswerThatItDependsOn() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "B",
                        s ->
                            s.validateOnce()
                                .dependsOn("b", "a")
                                .validate((d, c) -> logged(d.a(), ValidationResult.valid()))))
            .start();
    next(wizard, 2);
    set(wizard, "a", "other");
    set(wizard, "b", "b");
    finish(wizard);
    next(wizard);
    assertThat(log).containsExactly("a", "other");
  }

  @Test
  void aRetryDoesNotRepeatTheCompletionHookThatSucceeded() {
    Wizard<Form> wizard =
        session(Form.abc().onComplete((d, c) -> log.add("register")))
            .onComplete(
                (d, c) -> {
                  if (failures.isEmpty()) {
                    throw new IOException();
                  }
                })
            .start();
    assertThat(next(wizard, 3)).isInstanceOf(Outcome.Failed.class);
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(log).containsExactly("register");
  }

  @Test
  void aFailingOnEnterUndoesNothing() {
    Wizard<Form> wizard =
        session(Form.abc().configureStep("B", s -> s.onEnter((d, c) -> c.service(String.class))))
            .service(Integer.class, 1)
            .start();
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
    assertThat(failures)
        .singleElement()
        .extracting(Throwable::getMessage)
        .isEqualTo(
            "The session has no service java.lang.String. Its services are: [java.lang.Integer]");
  }

  @Test
  void aServiceThatWasNotOfferedIsLookedUp() {
    Map<Class<?>, Object> beans = Map.of(String.class, "bean", Integer.class, 2);
    WizardAction<Form> reads =
        (d, c) -> {
          log.add(c.service(String.class) + " " + c.service(Integer.class));
          log.add(c.findService(Long.class).isPresent() ? "found" : "none");
        };
    next(
        session(Form.abc().configureStep("B", s -> s.onEnter(reads)))
            .service(Integer.class, 1)
            .services(type -> Optional.ofNullable(beans.get(type)))
            .start());
    assertThat(log).containsExactly("bean 1", "none");
  }

  @Test
  void errorsAppearAfterAValidationAndClearAsTheyAreFixed() {
    Wizard<Form> wizard =
        Wizard.builder(
                Form.linear()
                    .step("A", s -> s.fields("c", "b", "a").required("a", "b", "c"))
                    .build(),
                Form.EMPTY)
            .locale(Locale.FRENCH)
            .start();
    wizard.actions().rejectInput("b", "xx", "no date");
    assertThat(wizard.validation().isValid()).isTrue();
    next(wizard);
    assertThat(wizard.validation().errors())
        .containsExactly(
            Map.entry("c", List.of("est obligatoire")),
            Map.entry("b", List.of("no date")),
            Map.entry("a", List.of("est obligatoire")));
    set(wizard, "b", "b");
    assertThat(wizard.validation().errors()).containsOnlyKeys("c", "a");
  }

  @Test
  void oneFailingValidatorEndsTheWaitForTheOthers() {
    CompletableFuture<ValidationResult> silent = new CompletableFuture<>();
    CompletableFuture<ValidationResult> failing = new CompletableFuture<>();
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "A",
                        s -> s.validateAsync((d, c) -> silent).validateAsync((d, c) -> failing)))
            .start();
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    IOException cause = new IOException();
    failing.completeExceptionally(cause);
    assertThat(now(move)).isEqualTo(new Outcome.Failed(cause));
    assertThat(silent).isCancelled();
  }

  @Test
  void aRejectedSubmitGoesToTheFieldsOwner() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "B",
                        s ->
                            s.onSubmit(
                                (d, c) -> {
                                  throw new RejectedException("a", "is required");
                                })))
            .start();
    next(wizard);
    assertThat(now(wizard.actions().submit())).isEqualTo(missing("A", "a"));
  }

  @Test
  void aRejectedFinishGoesToAnOwnerThatLiesAhead() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .onComplete(
                        (d, c) -> {
                          throw new RejectedException("b", "is required");
                        }))
            .prefilled()
            .start();
    assertThat(finish(wizard)).isEqualTo(missing("B", "b"));
  }

  @Test
  void aRejectionAheadKeepsTheAnswerOfAStepThatWasSkippedBefore() {
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep("A", Step.Builder::optional)
                    .onComplete(
                        (d, c) -> {
                          throw new RejectedException("b", "is required");
                        }))
            .prefilled()
            .start();
    now(wizard.navigation().skip());
    back(wizard);
    set(wizard, "a", "coupon");
    assertThat(finish(wizard)).isEqualTo(missing("B", "b"));
    assertThat(wizard.state().answers().a()).isEqualTo("coupon");
  }

  @Test
  void aValidatorKnowsWhetherItRunsForTheFinish() {
    next(
        session(
                Form.abc()
                    .configureStep(
                        "A",
                        s ->
                            s.validate(
                                (d, c) ->
                                    logged(
                                        "finishing " + c.isFinishing(), ValidationResult.valid()))))
            .start(),
        3);
    assertThat(log).containsExactly("finishing false", "finishing true");
  }

  @Test
  void optionsMayFailOnlyWhileTheirSourceIsUnanswered() {
    Map<String, List<String>> byA = Map.of("a", List.of("b"));
    Wizard<Form> wizard =
        session(
                Form.linear()
                    .step(
                        "A",
                        s -> s.fields("a").dependsOn("b", "a").options("b", d -> byA.get(d.a()))))
            .start();
    set(wizard, "a", null);
    assertThat(wizard.state().options("b")).contains(List.of());
    set(wizard, "a", "unknown");
    assertThatThrownBy(() -> wizard.state().options("b"))
        .hasMessageStartingWith("Step \"A\": the options of \"b\" threw or were null");
  }

  @Test
  void aHostIsAskedBeforeEachHook() {
    WizardHost<Form> host =
        new WizardHost<>() {
          @Override
          public void beforeSubmit(WizardSnapshot<Form> snapshot, String stepId) {
            log.add("host");
          }

          @Override
          public void beforeComplete(WizardSnapshot<Form> snapshot) {
            log.add("host");
          }

          @Override
          public void afterSave(Runnable work) {
            work.run();
          }
        };
    WizardAction<Form> hook = (d, c) -> log.add("hook");
    next(
        session(Form.linear().step("A", s -> s.onSubmit(hook).onSubmit(hook)).onComplete(hook))
            .onComplete(hook)
            .host(host)
            .start());
    assertThat(log).containsExactly("host", "hook", "host", "hook", "host", "hook", "host", "hook");
  }

  @Test
  void nextWaitsForAOneTimeCheckThatIsUnderWay() {
    CompletableFuture<ValidationResult> answer = new CompletableFuture<>();
    Wizard<Form> wizard =
        session(
                Form.abc()
                    .configureStep(
                        "A",
                        s -> s.validateOnce().validateAsync((d, c) -> logged("asked", answer))))
            .start();
    CompletableFuture<Outcome> check = wizard.actions().validate();
    CompletableFuture<Outcome> move = wizard.navigation().goNext();
    answer.complete(ValidationResult.valid());
    assertThat(now(check)).isEqualTo(new Outcome.Stayed());
    assertThat(now(move)).isEqualTo(moved("A", "B"));
    assertThat(log).containsExactly("asked");
  }

  @Test
  void aHookThatFillsANestedRecordKeepsWhatWasTypedThere() {
    record Address(String street, String city) {}
    record Order(Address address) {}
    Wizard<Order> wizard =
        Wizard.start(
            WizardDefinition.createLinearWizard("order", Order.class)
                .step("street", s -> s.fields("address.street").optional())
                .step(
                    "end",
                    s ->
                        s.loadAsync(
                            (d, c) -> completedFuture(new Order(new Address(null, "Bath")))))
                .build(),
            new Order(null));
    set(wizard, "address.street", "Mill Lane");
    now(wizard.navigation().skip());
    assertThat(wizard.state().data().address()).isEqualTo(new Address("Mill Lane", "Bath"));
    assertThat(wizard.state().answers().address()).isEqualTo(new Address(null, "Bath"));
  }

  @Test
  void aStepCanBeCheckedWithoutShowingErrors() {
    Wizard<Form> wizard = session(Form.abc()).start();
    set(wizard, "b", "");
    assertThat(wizard.state().check("B").errors()).containsOnlyKeys("b");
    assertThat(wizard.state().check("C").isValid()).isTrue();
    assertThat(wizard.validation().isValid()).isTrue();
  }
}
