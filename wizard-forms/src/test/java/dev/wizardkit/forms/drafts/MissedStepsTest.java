package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A new step among those that a stored draft has closed. */
class MissedStepsTest {
  private final DraftStore store = DraftStore.inMemory();
  private final List<Order> completed = new ArrayList<>();
  private final WizardDefinition<Order> first =
      WizardDefinition.createLinearWizard("order", Order.class)
          .step("name", s -> s.fields("name"))
          .step("paid", s -> s.noReturn())
          .build();

  private WizardDefinition<Order> second(Consumer<Step.Builder<Order>> card) {
    return WizardDefinition.createLinearWizard("order", Order.class)
        .version(2)
        .step("name", s -> s.fields("name"))
        .step("news")
        .step("card", s -> card.accept(s.fields("card").required("card")))
        .step("paid", s -> s.noReturn())
        .onComplete((order, ctx) -> completed.add(order))
        .build();
  }

  private DraftResult<Order> finishAnOldDraft(DraftFormat<Order> format) {
    WizardSessions<Order> before = WizardSessions.of(first, store);
    DraftResult<Order> paid = Orders.run(before, before.create(ADA), Orders.next("name", "Ada"));
    return Orders.run(WizardSessions.builder(format, store).build(), paid, Orders::next);
  }

  @Test
  void theRunDoesNotCompleteWithoutItsRequiredAnswerAndIsKept() {
    DraftResult<Order> result = finishAnOldDraft(DraftFormat.of(second(s -> {})));

    assertThat(result.kind()).isEqualTo(Kind.OK);
    assertThat(((Outcome.Failed) result.outcome().orElseThrow()).cause())
        .hasMessageContaining("step \"card\" needs answers");
    assertThat(result.wizard().state().data().name()).isEqualTo("Ada");
    assertThat(completed).isEmpty();
  }

  @Test
  void neitherDoesAnAutosavedOne() {
    try (Autosave<Order> autosave = Autosave.of(first, store)) {
      Wizard<Order> wizard = autosave.start(Wizard.builder(first, first.emptyData()));
      autosave.resumed().join();
      Orders.next(wizard);
    }
    WizardDefinition<Order> second = second(s -> {});
    try (Autosave<Order> autosave = Autosave.of(second, store)) {
      Wizard<Order> wizard = autosave.start(Wizard.builder(second, second.emptyData()));
      assertThat(autosave.resumed().join()).isTrue();
      assertThat(Orders.next(wizard)).isInstanceOf(Outcome.Failed.class);
    }
    assertThat(completed).isEmpty();
  }

  @Test
  void aStepThatARunMayLeaveOutIsNotInTheWay() {
    finishAnOldDraft(DraftFormat.of(second(s -> s.optional())));
    finishAnOldDraft(
        DraftFormat.of(second(s -> s.enabledWhen(order -> "Bob".equals(order.name())))));
    assertThat(completed).hasSize(2);
  }

  @Test
  void anAnswerThatMovedToItIsNotDroppedInSilence() {
    WizardSessions<Order> before =
        WizardSessions.of(
            WizardDefinition.createLinearWizard("order", Order.class)
                .step("name", s -> s.fields("name", "card"))
                .step("paid", s -> s.noReturn())
                .build(),
            store);
    DraftResult<Order> paid = Orders.run(before, before.create(ADA), Orders.next("card", "4111"));

    DraftResult<Order> result =
        Orders.run(WizardSessions.of(second(s -> {}), store), paid, Orders::next);

    assertThat(completed).isEmpty();
    assertThat(result.outcome()).containsInstanceOf(Outcome.Failed.class);
  }

  @Test
  void aMigrationCanAnswerIt() {
    Migration answered =
        document -> {
          if (document.path("closedSteps").asInt(0) == 1) {
            document.withArrayProperty("path").insert(1, "news").insert(2, "card");
            document.put("closedSteps", 3);
            Migration.editData(data -> data.put("card", "invoice")).apply(document);
          }
        };
    finishAnOldDraft(DraftFormat.builder(second(s -> {})).migrateFrom(1, answered).build());
    assertThat(completed).extracting(Order::card).containsExactly("invoice");
  }
}
