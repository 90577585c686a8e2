package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.send;
import static dev.wizardkit.core.Commands.set;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wizardkit.core.Outcome.Reason;
import dev.wizardkit.core.preset.Checkout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Runs in which two features meet. */
class FeaturesTogetherTest {
  record Address(String street, String geo) {}

  record Item(String name, Integer qty) {}

  record Order(boolean elsewhere, Address bill, List<Item> items, BigDecimal amount) {}

  private static final Outcome COMPLETED = new Outcome.Completed();

  private final List<Object> results = new ArrayList<>();

  private <T> Wizard<T> start(WizardDefinition.Builder<T> builder) {
    WizardDefinition<T> definition = builder.onComplete((data, ctx) -> results.add(data)).build();
    return Wizard.builder(definition, definition.emptyData()).locale(Locale.ENGLISH).start();
  }

  private static WizardDefinition.Builder<Order> order() {
    return WizardDefinition.createLinearWizard("order", Order.class);
  }

  private static WizardDefinition<Address> address() {
    return WizardDefinition.createLinearWizard("address", Address.class)
        .step(
            "street",
            s ->
                s.required("street")
                    .onSubmitAsync((a, ctx) -> completedFuture(new Address(a.street(), "52N"))))
        .step("check")
        .build();
  }

  @Test
  void aPresetThatIsTheLastSectionCompletesTheWizard() {
    Wizard<Order> wizard =
        start(
            order()
                .include(
                    "pay", Order::bill, Checkout.of("checkout", Address.class).builder().build()));
    next(wizard);
    send(wizard, Checkout.PAY);
    assertThat(send(wizard, Checkout.PAYMENT_SUCCEEDED)).isEqualTo(COMPLETED);
  }

  @Test
  void aChoiceThatAHookDisablesIsRefusedAndNoOtherTaken() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step(
                    "A",
                    s ->
                        s.choices("x", "y")
                            .onSubmitAsync((d, ctx) -> completedFuture(d.withNote("no"))))
                .step("x", s -> s.enabledWhen(d -> d.note() == null))
                .step("y", Step.Builder::completes));
    assertRefused(now(wizard.navigation().goNext("x")), Reason.UNREACHABLE);
    assertThat(results).isEmpty();
    assertThat(wizard.navigation().nextSteps()).containsExactly("y");
  }

  @Test
  void anOptionalStepIsSkippedTowardsAChoice() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.required("a").optional().choices("x", "y"))
                .step("x")
                .step("y"));
    set(wizard, "a", "typed");
    assertRefused(now(wizard.navigation().skip("A")), Reason.UNREACHABLE);
    assertThat(now(wizard.navigation().skip("y"))).isEqualTo(moved("A", "y"));
    assertThat(next(wizard)).isEqualTo(COMPLETED);
    assertThat(results).containsExactly(Form.EMPTY);
  }

  @Test
  void aStepIsNotLeftOutForItsOwnAnswer() {
    List<WizardDefinition.Builder<Form>> definitions =
        List.of(
            Form.linear()
                .step("A")
                .step("B", s -> s.required("b").enabledWhen(d -> d.b() == null))
                .step("C"),
            Form.linear().step("A").step("B", s -> s.showWhen("b", d -> d.b() == null)).step("C"),
            Form.linear()
                .step("A", s -> s.branch(d -> d.b() != null, "C"))
                .step("B", s -> s.required("b"))
                .step("C"));
    for (WizardDefinition.Builder<Form> definition : definitions) {
      Wizard<Form> wizard = start(definition);
      next(wizard);
      set(wizard, "b", "typed");
      assertThat(next(wizard, 2)).isEqualTo(COMPLETED);
    }
    assertThat(results).hasSize(3).containsOnly(Form.EMPTY.withB("typed"));
  }

  @Test
  void aSectionIsNotLeftOutForItsOwnAnswer() {
    Wizard<Order> wizard =
        start(
            order()
                .include(
                    "bill", Order::bill, address(), s -> s.enabledWhen(o -> o.bill() == null)));
    set(wizard, "bill.street", "High Street");
    assertThat(next(wizard, 2)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().bill()).isEqualTo(new Address("High Street", "52N"));
  }

  @Test
  void aStepMayStillBeEnabledByAValueThatItAsksAbout() {
    Wizard<Form> wizard =
        start(
            Form.linear().step("A").step("B", s -> s.fields("b").enabledWhen(d -> d.b() != null)));
    set(wizard, "b", "found");
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
  }

  @Test
  void aBarrierIsNotCrossedWithoutWhatTheStepsBehindItRequire() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("a"))
                .step("B")
                .step("C", Step.Builder::noReturn)
                .step("D", s -> s.required("a", "b")));
    assertThat(next(wizard, 2)).isEqualTo(missing("A", "a"));
    set(wizard, "a", "given");
    assertThat(next(wizard, 2)).isEqualTo(moved("B", "C"));
  }

  @Test
  void anErrorThatAnAnswerBehindTheBarrierCanMendDoesNotStopIt() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("a"))
                .step(
                    "B",
                    s ->
                        s.noReturn()
                            .fields("a", "b")
                            .validate(
                                (d, ctx) ->
                                    d.a().equals(d.b())
                                        ? ValidationResult.valid()
                                        : ValidationResult.error("a", "differs"))));
    set(wizard, "a", "same");
    assertThat(next(wizard)).isEqualTo(moved("A", "B"));
  }

  @Test
  void whatAClosedStepSkippedCanBeGivenLater() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("a", "b").optional())
                .step("B", s -> s.noReturn().required("a")));
    now(wizard.navigation().skip());
    assertRefused(set(wizard, "b", "late"), Reason.CLOSED);
    set(wizard, "a", "late");
    assertThat(next(wizard)).isEqualTo(COMPLETED);
  }

  @Test
  void skippingASourceEmptiesWhatDependsOnIt() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("a").optional())
                .step("B", s -> s.dependsOn("b", "a"))
                .step("C"));
    wizard.actions().updateFields(Map.of("a", "Spain", "b", "Galicia"));
    next(wizard);
    back(wizard);
    now(wizard.navigation().skip());
    assertThat(wizard.state().answers()).isEqualTo(Form.EMPTY);

    set(wizard, "b", "anywhere");
    back(wizard);
    now(wizard.navigation().skip());
    assertThat(next(wizard, 2)).isEqualTo(COMPLETED);
    assertThat(results).containsExactly(Form.EMPTY.withB("anywhere"));
  }

  @Test
  void aSourceAndItsDependentComeBackTogether() {
    Wizard<Form> wizard =
        start(
            Form.linear()
                .step("A", s -> s.fields("business"))
                .step("B", s -> s.fields("a").dependsOn("b", "a").enabledWhen(Form::business)));
    wizard.actions().updateFields(Map.of("business", true, "a", "Spain", "b", "Galicia"));
    set(wizard, "business", false);
    set(wizard, "business", true);
    assertThat(wizard.state().answers().b()).isEqualTo("Galicia");
  }

  @Test
  void whatAHookFilledGoesWithItsSection() {
    Wizard<Order> wizard =
        start(
            order()
                .step("A", s -> s.fields("elsewhere"))
                .include("bill", Order::bill, address(), s -> s.enabledWhen(Order::elsewhere)));
    set(wizard, "elsewhere", true);
    next(wizard);
    set(wizard, "bill.street", "High Street");
    next(wizard);
    now(wizard.navigation().goToStep("A"));
    set(wizard, "elsewhere", false);
    assertThat(finish(wizard)).isEqualTo(COMPLETED);
    assertThat(wizard.state().answers().bill()).isNull();
    assertThat(wizard.state().data().bill().geo()).isEqualTo("52N");
  }

  @Test
  void rejectedTextFollowsItsRowAndGoesWithIt() {
    Wizard<Order> wizard = start(order().step("A", s -> s.fields("items")));
    set(wizard, "items", List.of(new Item("pen", 1), new Item("ink", null)));
    wizard.actions().rejectInput("items[1].qty", "many", "is no number");
    wizard.actions().updateData(o -> new Order(false, null, o.items().subList(1, 2), null));
    assertThat(wizard.state().rejectedInputs()).containsOnlyKeys("items[0].qty");
    wizard.actions().updateData(o -> new Order(false, null, List.of(), null));
    assertThat(next(wizard)).isEqualTo(COMPLETED);
  }

  @Test
  void aRowThatAnotherStepOwnsSurvivesItsList() {
    Wizard<Order> wizard =
        start(
            order()
                .step("A", s -> s.fields("items").optional())
                .step("B", s -> s.fields("items[1].name")));
    set(wizard, "items", List.of(new Item("pen", 1), new Item("ink", 2)));
    now(wizard.navigation().skip());
    assertThat(wizard.state().answers().items())
        .containsExactly(new Item(null, null), new Item("ink", null));
  }

  @Test
  void aNumberWrittenDifferentlyIsTheSameAnswer() {
    List<String> keys = new ArrayList<>();
    List<String> submissions = new ArrayList<>();
    Wizard<Order> wizard =
        start(
            order()
                .step(
                    "A",
                    s ->
                        s.fields("amount")
                            .onSubmit((d, ctx) -> submissions.add("ran"))
                            .onLeave((d, ctx) -> keys.add(ctx.submissionKey())))
                .step("B"));
    set(wizard, "amount", new BigDecimal("10"));
    next(wizard);
    back(wizard);
    set(wizard, "amount", new BigDecimal("10.00"));
    next(wizard);
    assertThat(submissions).hasSize(1);
    assertThat(keys).containsExactly(keys.get(0), keys.get(0));
    assertThat(wizard.state().answers().amount()).hasToString("10.00");
  }

  @Test
  void aStepOfASectionCanBeConfiguredFurther() {
    WizardDefinition.Builder<Order> builder =
        order()
            .include("bill", Order::bill, address())
            .step("end")
            .configureStep("bill.street", s -> s.required("amount"))
            .configureStep("bill.check", s -> s.enabledWhen(Order::elsewhere));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.configureStep("bill.none", s -> {}))
        .withMessageContaining("bill.street, bill.check, end");
    Wizard<Order> wizard = start(builder);
    set(wizard, "bill.street", "High Street");
    assertThat(next(wizard)).isEqualTo(missing("bill.street", "amount"));
    set(wizard, "amount", BigDecimal.ONE);
    assertThat(next(wizard)).isEqualTo(moved("bill.street", "end"));
  }

  @Test
  void aSynchronousHookCountsAsSubmitting() {
    AtomicReference<Wizard<Form>> wizard = new AtomicReference<>();
    wizard.set(
        start(
            Form.linear()
                .step(
                    "A",
                    s -> s.onSubmit((d, ctx) -> results.add(wizard.get().loading().isSubmitting())))
                .step("B")));
    next(wizard.get());
    assertThat(results).containsExactly(true);
    assertThat(wizard.get().loading().isSubmitting()).isFalse();
  }

  @Test
  void aSubmittedRunCanBeNeitherCancelledNorReset() {
    Wizard<Form> wizard =
        start(Form.linear().step("A").step("sent", s -> s.noReturn().noCancel()).step("C"));
    assertThat(wizard.navigation().canCancel()).isTrue();
    next(wizard, 2);
    assertThat(wizard.navigation().canCancel()).isFalse();
    assertRefused(now(wizard.actions().cancel()), Reason.CLOSED);
    assertRefused(wizard.actions().reset(), Reason.CLOSED);
    next(wizard);
    assertThat(wizard.actions().reset()).isEqualTo(moved("C", "A"));
  }
}
