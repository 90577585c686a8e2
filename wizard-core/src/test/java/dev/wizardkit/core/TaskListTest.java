package dev.wizardkit.core;

import static dev.wizardkit.core.Commands.assertRefused;
import static dev.wizardkit.core.Commands.back;
import static dev.wizardkit.core.Commands.finish;
import static dev.wizardkit.core.Commands.jump;
import static dev.wizardkit.core.Commands.moved;
import static dev.wizardkit.core.Commands.next;
import static dev.wizardkit.core.Commands.now;
import static dev.wizardkit.core.Commands.set;
import static dev.wizardkit.core.HubPart.Status.CANNOT_START_YET;
import static dev.wizardkit.core.HubPart.Status.DONE;
import static dev.wizardkit.core.HubPart.Status.IN_PROGRESS;
import static dev.wizardkit.core.HubPart.Status.NOT_STARTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.wizardkit.core.Outcome.Reason;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskListTest {
  record Note(String text) {}

  record Application(Note you, Note home, Note declaration, List<Note> jobs, boolean homeless) {}

  private final List<String> submitted = new ArrayList<>();
  private final WizardDefinition<Note> note =
      WizardDefinition.createLinearWizard("note", Note.class)
          .step(
              "text",
              s -> s.required(Note::text).onSubmit((note, ctx) -> submitted.add(note.text())))
          .build();

  private WizardDefinition.Builder<Application> application() {
    return WizardDefinition.createLinearWizard("application", Application.class)
        .include("declaration", Application::declaration, note, s -> s.after("you", "home"))
        .taskList("tasks", "declaration", "you", "home", "jobs")
        .include("you", Application::you, note)
        .include("home", Application::home, note, s -> s.enabledWhen(a -> !a.homeless()))
        .repeat("jobs", Application::jobs, note);
  }

  private Wizard<Application> start() {
    WizardDefinition<Application> definition = application().build();
    return Wizard.start(definition, definition.emptyData());
  }

  private static void fill(Wizard<?> wizard, String section) {
    assertThat(jump(wizard, section)).isEqualTo(moved("tasks", section + ".text"));
    set(wizard, section + ".text", section);
    assertThat(next(wizard)).isEqualTo(moved(section + ".text", "tasks"));
  }

  private static List<HubPart.Status> statuses(Wizard<?> wizard) {
    return wizard.navigation().parts("tasks").stream().map(HubPart::status).toList();
  }

  @Test
  void sectionsAreDoneInAnyOrderAndNothingCompletesBeforeAllAre() {
    Wizard<Application> wizard = start();
    assertThat(statuses(wizard))
        .containsExactly(CANNOT_START_YET, NOT_STARTED, NOT_STARTED, NOT_STARTED);
    assertRefused(jump(wizard, "declaration"), Reason.UNREACHABLE);
    fill(wizard, "home");
    assertThat(finish(wizard)).isEqualTo(moved("tasks", "you.text"));
    back(wizard);
    fill(wizard, "you");
    fill(wizard, "declaration");
    assertThat(wizard.navigation().isLastStep()).isFalse();
    assertThat(next(wizard)).isEqualTo(moved("tasks", "jobs"));
    now(wizard.navigation().addEntry("jobs"));
    set(wizard, "jobs[0].text", "baker");
    next(wizard);
    assertThat(next(wizard)).isEqualTo(moved("jobs", "tasks"));
    assertThat(statuses(wizard)).containsOnly(DONE);
    assertThat(wizard.navigation().isLastStep()).isTrue();
    assertThat(next(wizard)).isEqualTo(new Outcome.Completed());
    assertThat(submitted).containsExactly("home", "you", "declaration", "baker");
  }

  @Test
  void aSectionThatIsTurnedOffIsNeitherListedNorWaitedFor() {
    Wizard<Application> wizard = start();
    fill(wizard, "you");
    set(wizard, "homeless", true);
    assertThat(wizard.navigation().parts("tasks"))
        .extracting(HubPart::id)
        .containsExactly("declaration", "you", "jobs");
    assertRefused(jump(wizard, "home"), Reason.UNREACHABLE);
    fill(wizard, "declaration");
  }

  @Test
  void aSectionThatAChangeMakesInvalidIsNoLongerDone() {
    Wizard<Application> wizard = start();
    fill(wizard, "you");
    set(wizard, "you.text", " ");
    assertThat(statuses(wizard).get(1)).isEqualTo(IN_PROGRESS);
  }

  @Test
  void aJumpAcrossToAnotherSectionValidatesNothing() {
    Wizard<Application> wizard = start();
    jump(wizard, "you");
    assertThat(jump(wizard, "home")).isEqualTo(moved("you.text", "home.text"));
    assertThat(wizard.navigation().stepHistory()).containsExactly("tasks", "home.text");
    assertThat(wizard.navigation().partOf("home.text").orElseThrow().hubId()).isEqualTo("tasks");
  }

  @Test
  void mistakesInTheListAreNamed() {
    assertThatExceptionOfType(WizardDefinitionException.class)
        .isThrownBy(
            () ->
                application()
                    .taskList("more", "you", "none")
                    .step("end", s -> s.next("home"))
                    .build())
        .withMessageContaining("\"you\" is listed as a task twice")
        .withMessageContaining("\"more\" names [you, none]")
        .withMessageContaining("\"end\" leads to \"home.text\"");
  }
}
