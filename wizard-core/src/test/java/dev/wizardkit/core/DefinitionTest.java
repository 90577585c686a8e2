package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.next;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DefinitionTest {
  private static List<String> problems(WizardDefinition.Builder<?> builder) {
    return org.junit.jupiter.api.Assertions.assertThrows(
            WizardDefinitionException.class, builder::build)
        .problems();
  }

  @Test
  void reportsAllProblemsTogether() {
    assertThat(
            problems(
                WizardDefinition.createWizard("w", Form.class)
                    .step(
                        "account",
                        s ->
                            s.fields("nmae")
                                .branch(Form::business, "plan")
                                .branch(d -> true, "adress"))
                    .step("plan", s -> s.next("loop"))
                    .step("loop", s -> s.next("plan"))
                    .step("island")
                    .step("island")
                    .secret("pin")))
        .containsExactlyInAnyOrder(
            "Duplicate id: step \"island\" is declared more than once",
            "Step \"account\": Unknown field \"nmae\". Fields of Form are: a, b, c, business, note",
            "Step \"account\" leads to \"adress\". Steps are: account, plan, loop, island",
            "Step \"account\" has a branch without a fallback. Add next(id) for when no branch matches",
            "Secret: Unknown field \"pin\". Fields of Form are: a, b, c, business, note",
            "Step \"island\" is unreachable: no way leads to it from \"account\"",
            "Next leads into a cycle that can never finish, from the steps: plan, loop");
  }

  @Test
  void refusesWhatCannotRun() {
    assertThat(problems(Form.linear())).containsExactly("It has no steps");
    assertThat(problems(Form.abc().initialStep("X")))
        .containsExactly("The initial step is \"X\". Steps are: A, B, C");
    assertThat(problems(WizardDefinition.createWizard("w", String.class).step("A")))
        .singleElement()
        .asString()
        .contains("Use a record");
    assertThat(problems(Form.linear().step("A", s -> s.after(Duration.ZERO, "A"))))
        .singleElement()
        .asString()
        .contains("1 ms");
    assertThat(problems(Form.linear().step("A", s -> s.completes().next("B")).step("B")))
        .singleElement()
        .asString()
        .contains("no way out");
  }

  @Test
  void refusesStepsOnWhichASessionWouldBeStuck() {
    assertThat(
            problems(
                Form.linear()
                    .step("pay", s -> s.on("fail", "failed"))
                    .step("failed", s -> s.next("pay"))))
        .singleElement()
        .asString()
        .contains("is closed by then");
    assertThat(
            problems(
                Form.abc().configureStep("B", s -> s.enabledWhen(Form::business).on("ok", "C"))))
        .singleElement()
        .asString()
        .contains("no way to be passed over");
  }

  @Test
  void aLoopWithAWayOutOrOfEventsIsFine() {
    WizardDefinition<Form> loops =
        WizardDefinition.createWizard("w", Form.class)
            .step("A", s -> s.branch(Form::business, "A").next("B"))
            .step("B", s -> s.on("again", "A"))
            .build();
    assertThat(loops.steps()).extracting(Step::id).containsExactly("A", "B");
  }

  @Test
  void aConfigurationServesSeveralWizards() {
    Consumer<Step.Builder<Form>> shared =
        s -> s.title("Name").description("Yours").meta("icon", 7).fields(Form::a, Form::business);
    Step<Form> first = Form.linear().step("one", shared).step("end").build().step("one");
    Step<Form> second =
        Form.linear().step("two", shared.andThen(Step.Builder::optional)).build().step("two");
    assertThat(first.fields()).isEqualTo(second.fields()).containsExactly("a", "business");
    assertThat(second.title()).isEqualTo("Name");
    assertThat(second.meta()).containsEntry("icon", 7);
    assertThat(List.of(first.isOptional(), first.isLast(), second.isOptional(), second.isLast()))
        .containsExactly(false, false, true, true);
  }

  @Test
  void aBuiltDefinitionCannotBeChangedThroughItsBuilders() {
    List<Step.Builder<Form>> kept = new ArrayList<>();
    WizardDefinition.Builder<Form> builder = Form.linear().step("A", kept::add);
    WizardDefinition<Form> built = builder.build();
    assertThat(builder.step("B").build().steps()).hasSize(2);
    assertThatThrownBy(() -> kept.get(0).required("a")).isInstanceOf(IllegalStateException.class);
    assertThat(next(Wizard.start(built, Form.EMPTY))).isEqualTo(new Outcome.Completed());
  }

  @Test
  void anUnknownStepNamesTheKnownOnes() {
    assertThatThrownBy(() -> Form.abc().build().step("X"))
        .hasMessage("There is no step \"X\". Steps are: A, B, C");
  }

  @Test
  void aLongWizardIsWalkedOnASmallStack() throws InterruptedException {
    WizardDefinition.Builder<Form> builder = Form.linear();
    for (int i = 0; i < 5_000; i++) {
      builder.step(
          "s" + i, s -> s.validateAsync((d, ctx) -> completedFuture(ValidationResult.valid())));
    }
    AtomicReference<Wizard<Form>> walked = new AtomicReference<>();
    Thread thread =
        new Thread(
            null,
            () -> {
              Wizard<Form> wizard = Wizard.start(builder.build(), Form.EMPTY);
              next(wizard, 5_000);
              walked.set(wizard);
            },
            "small stack",
            200_000);
    thread.start();
    thread.join();
    assertThat(walked.get().state().isCompleted()).isTrue();
    assertThat(walked.get().navigation().stepHistory()).hasSize(5_000);
    assertThat(walked.get().navigation().visits()).hasSize(1_000);
    assertThat(walked.get().navigation().visitedSteps())
        .hasSize(5_000)
        .startsWith("s0")
        .endsWith("s4999");
  }
}
