package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.missing;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Fields that several steps own, in whole or in part, and fields that no step owns. */
class SharedFieldsTest {
  record Item(String name, String note) {}

  record Order(String code, String note, List<Item> items, Order part) {}

  private static final List<Item> TWO = List.of(new Item("a", "b"), new Item("c", "d"));

  private static WizardDefinition.Builder<Order> order() {
    return WizardDefinition.createLinearWizard("order", Order.class);
  }

  private static Wizard<Order> start(WizardDefinition.Builder<Order> builder) {
    return Wizard.builder(builder.build(), new Order(null, null, null, null))
        .locale(Locale.ENGLISH)
        .start();
  }

  private static Outcome skip(Wizard<?> wizard) {
    return now(wizard.navigation().skip());
  }

  private static StepValidator<Order> atTheFinish(String field) {
    return new StepValidator<>() {
      @Override
      public ValidationResult validate(Order data, WizardContext context) {
        return ValidationResult.valid();
      }

      @Override
      public ValidationResult validateRest(Order data, WizardContext context) {
        return ValidationResult.error(field, "is required");
      }
    };
  }

  @Test
  void aListIsBlankOnceTheStepThatOwnsPartOfARowIsLeftOutToo() {
    Wizard<Order> wizard =
        start(
            order()
                .step("items", s -> s.fields("items").optional())
                .step("note", s -> s.fields("items[1].note").optional())
                .step("review"));
    set(wizard, "items", TWO);
    skip(wizard);
    assertThat(wizard.state().answers().items())
        .containsExactly(new Item(null, null), new Item(null, "d"));
    skip(wizard);
    assertThat(wizard.state().answers().items()).isNull();
  }

  @Test
  void aSectionWithAStepForPartOfARowCanBeLeftOut() {
    WizardDefinition<Order> part =
        order()
            .step("items", s -> s.fields("items"))
            .step("note", s -> s.fields("items[1].note"))
            .build();
    Wizard<Order> wizard =
        start(
            order()
                .step("code", s -> s.fields("code").branch(o -> o.code() != null, "review"))
                .include("part", Order::part, part)
                .step("review"));
    wizard.actions().updateFields(Map.of("part.items", TWO, "code", "none"));
    assertThat(next(wizard)).isEqualTo(new Outcome.Moved("code", "review"));
    assertThat(wizard.state().answers().part()).isNull();
  }

  @Test
  void anAnswerThatEachOfItsStepsSkippedShowsNoField() {
    Wizard<Order> wizard =
        start(
            order()
                .step("code", s -> s.fields("code").optional())
                .step("note", s -> s.showWhen("note", o -> o.code() != null))
                .step("again", s -> s.fields("code").optional())
                .step("review"));
    wizard.actions().updateFields(Map.of("code", "1", "note", "for code 1"));
    skip(wizard);
    next(wizard);
    skip(wizard);
    assertThat(wizard.state().answers().note()).isNull();
  }

  @Test
  void aHiddenPartIsBlankOnceNoOtherStepShowsIt() {
    for (String shared : List.of("items", "items[0].note")) {
      Wizard<Order> wizard =
          start(
              order()
                  .step("items", s -> s.fields("items").showWhen("items[0].note", o -> false))
                  .step("more", s -> s.fields(shared).enabledWhen(o -> false)));
      set(wizard, "items", TWO);
      assertThat(wizard.state().answers().items()).startsWith(new Item("a", null));
    }
  }

  @Test
  void aBranchDoesNotGoByAHiddenPartThatItWouldAbandon() {
    Wizard<Order> wizard =
        start(
            order()
                .step(
                    "items",
                    s ->
                        s.fields("items")
                            .showWhen("items[0].note", o -> false)
                            .branch(
                                o -> o.items() != null && o.items().get(0).note() != null,
                                "review"))
                .step("more", s -> s.fields("items"))
                .step("review"));
    set(wizard, "items", TWO);
    assertThat(wizard.navigation().route()).containsExactly("items", "more", "review");
  }

  @Test
  void rejectedTextThatMovesUpWithItsSourceIsKept() {
    Wizard<Order> wizard =
        start(
            order()
                .step("items", s -> s.fields("items").dependsOn("items[0].note", "items[0].name")));
    set(wizard, "items", TWO);
    wizard.actions().rejectInput("items[1].note", "?", "is no note");
    wizard.actions().removeRow("items", 0);
    assertThat(wizard.state().rejectedInputs()).containsOnlyKeys("items[0].note");
  }

  @Test
  void aHiddenListIsBlankOnceTheStepForPartOfARowIsLeftOut() {
    Wizard<Order> wizard =
        start(
            order()
                .step("items", s -> s.showWhen("items", o -> false))
                .step("note", s -> s.fields("items[1].note").enabledWhen(o -> false)));
    set(wizard, "items", TWO);
    assertThat(wizard.state().answers().items()).isNull();
  }

  @Test
  void theBranchOfADisabledSectionReadsAllOfItAsBlank() {
    WizardDefinition<Order> part =
        order().step("note", s -> s.fields("note")).step("check").build();
    Wizard<Order> wizard =
        start(
            order()
                .step("intro")
                .include(
                    "part",
                    Order::part,
                    part,
                    s -> s.enabledWhen(o -> false).branch(o -> o.part() != null, "review"))
                .step("instead")
                .step("review"));
    set(wizard, "part.code", "filled by a hook");
    assertThat(wizard.navigation().route()).containsExactly("intro", "instead", "review");
  }

  @Test
  void emptyingAListThatHadNoRowsKeepsWhatDependsOnIt() {
    Wizard<Order> wizard =
        start(
            order()
                .step(
                    "all",
                    s -> s.fields("code").dependsOn("items", "code").dependsOn("note", "items")));
    set(wizard, "note", "kept");
    set(wizard, "code", "1");
    assertThat(wizard.state().data().note()).isEqualTo("kept");
  }

  private static Wizard<Order> noteAskedBehindABarrier() {
    return start(
        order()
            .step("items", s -> s.fields("items").showWhen("items[0].note", o -> false))
            .step("note", s -> s.required("items[0].note").noReturn()));
  }

  @Test
  void partOfARowThatAClosedStepHidCanBeGivenOnALaterStep() {
    Wizard<Order> wizard = noteAskedBehindABarrier();
    wizard.actions().addRow("items");
    next(wizard);
    assertRefused(set(wizard, "items[0].name", "late"), Outcome.Reason.CLOSED);
    set(wizard, "items[0].note", "late");
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
  }

  @Test
  void aListIsNotClosedWithoutARowThatALaterStepNeeds() {
    assertThat(next(noteAskedBehindABarrier())).isEqualTo(missing("items", "items[0].note"));
  }

  @Test
  void theRulesThatNoStepClaimsHoldWhenEveryStepIsSkipped() {
    Wizard<Order> wizard =
        start(
            order()
                .step("note", s -> s.fields("note").optional())
                .validateEachStep(atTheFinish("code")));
    assertThat(skip(wizard)).isEqualTo(missing("note", "code"));
  }

  @Test
  void anInnerSectionThatIsLeftOutDoesNotStopTheFinish() {
    WizardDefinition<Order> inner = order().step("note", s -> s.fields("note")).build();
    WizardDefinition<Order> outer =
        order()
            .step("intro")
            .include("part", Order::part, inner, s -> s.enabledWhen(o -> false))
            .build();
    Wizard<Order> wizard =
        start(
            order()
                .include("part", Order::part, outer)
                .validateEachStep(atTheFinish("part.part.code")));
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
  }
}
