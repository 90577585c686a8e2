package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.household.Family;
import dev.wizardkit.examples.household.Family.Job;
import dev.wizardkit.examples.household.Family.Member;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The lists of entries and of tasks, and the ways into and out of their parts. */
class HubsInSwingTest {
  record Application(Person contact, Person declaration) {}

  @RegisterExtension final Desk desk = new Desk();

  private void add(String hub) {
    desk.typeIn("add:" + hub, "\n");
  }

  private void job(String hub, int index, String employer, String pay) {
    add(hub);
    desk.typeIn(hub + "[" + index + "].employer", employer + "\n");
    desk.typeIn(hub + "[" + index + "].pay", pay + "\n");
  }

  private void nextFrom(String hub) {
    desk.awaitFocus("add:" + hub);
    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_N);
  }

  private String accessibleName(String name) {
    return Desk.get(desk.find(name, JButton.class).getAccessibleContext()::getAccessibleName);
  }

  @Test
  void aHouseholdIsFilledInChangedAndCompleted() {
    var result = desk.open(desk.builder(Family.wizard()));
    desk.typeIn("town", "Leeds\n");
    desk.awaitText("Nothing has been added yet.");
    add("members");
    desk.typeIn("members[0].name", "Ada\t \n");
    job("members[0].jobs", 0, "Mill", "1200");
    add("members[0].jobs");
    desk.awaitText("Ada – Job 2");
    desk.awaitText("Step 2 of 3");
    assertThat(Desk.get(desk.find("progress", JProgressBar.class)::getValue)).isEqualTo(33);
    desk.typeIn("members[0].jobs[1].employer", "Inn\n");
    desk.awaitStep("Pay");
    desk.typeIn("members[0].jobs[1].pay", "300\n");
    nextFrom("members[0].jobs");
    add("members");
    desk.typeIn("members[1].name", "Bob\n");
    add("members");
    desk.typeIn("members[2].name", "Cy\t \n");
    job("members[2].jobs", 0, "Farm", "900");
    nextFrom("members[2].jobs");

    desk.awaitFocus("add:members");
    assertThat(accessibleName("remove:members[1]")).isEqualTo("Remove: Bob");
    desk.click("remove:members[1]");
    desk.awaitText("Remove Bob?");
    desk.answer("removeEntry");
    desk.activate();
    desk.awaitNoText("Bob");
    desk.awaitFocus("open:members[1]");
    assertThat(accessibleName("open:members[1]")).isEqualTo("Change: Cy");
    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_N);

    desk.awaitText("Cy – Farm");
    desk.click("change:members[0].jobs[0].pay");
    desk.awaitText("Return to review");
    desk.replace("members[0].jobs[0].pay", "1250\n");
    desk.click("change:members");
    add("members");
    desk.typeIn("members[2].name", "Di\n");
    desk.awaitFocus("add:members");
    desk.click("Return to review");
    desk.awaitStep("Review");
    desk.typeIn("next", "\n");

    List<Member> members = desk.resultOf(result).orElseThrow().members();
    assertThat(members).extracting(Member::name).containsExactly("Ada", "Cy", "Di");
    assertThat(members.get(0).jobs()).containsExactly(new Job("Mill", 1250), new Job("Inn", 300));
    assertThat(members.get(1).jobs()).containsExactly(new Job("Farm", 900));
  }

  private WizardPanel<Family> showMembers(List<String> names) {
    List<Member> members = names.stream().map(name -> new Member(name, false, List.of())).toList();
    var panel =
        desk.show(
            WizardPanel.builder(Family.wizard(), new Family("Leeds", members))
                .session(session -> session.locale(Locale.GERMANY)));
    desk.typeIn("town", "\n");
    desk.awaitStep("Members");
    return panel;
  }

  @Test
  void theQuestionShowsALabelAsTextAndEnterKeepsTheEntry() {
    var panel = showMembers(List.of("<html><b>Ada"));
    desk.click("remove:members[0]");
    desk.awaitText("<html><b>Ada entfernen?");
    assertThat(Desk.get(() -> Desk.showing().filter(JLabel.class::isInstance).toList()))
        .allMatch(label -> ((JComponent) label).getClientProperty("html") == null);
    desk.activate();
    desk.typeIn("keepEntry", "\n");
    desk.awaitNoText("entfernen?");

    assertThat(panel.wizard().state().data().members()).hasSize(1);
  }

  @Test
  void aFullListOffersAddAgainOnceAnEntryIsRemoved() {
    showMembers(IntStream.range(0, 8).mapToObj(i -> "Kind " + i).toList());
    desk.awaitText("Die Liste ist voll");
    assertThat(desk.shows("add:members")).isFalse();

    desk.click("open:members[2]");
    desk.typeIn("members[2].name", "\n");
    desk.typeIn("open:members[2]", "\t\n");
    desk.answer("removeEntry");

    desk.find("add:members", Component.class);
    desk.awaitNoText("Kind 2");
  }

  @Test
  void anEntryLeftEmptyIsDroppedAndTheListsOwnErrorIsShown() {
    var panel = showMembers(List.of());
    add("members");
    desk.awaitFocus("members[0].name");
    desk.click("back");
    desk.awaitFocus("add:members");
    desk.click("next");

    desk.find("errors", JLabel.class);
    desk.awaitFocus("add:members");
    assertThat(panel.wizard().state().data().members()).isEmpty();
  }

  record Party(List<Person> guests) {}

  @Test
  void anErrorAcrossEntriesLeadsToItsFieldUnderATitleThatQuotes() {
    var definition =
        WizardDefinition.createLinearWizard("party", Party.class)
            .repeat("guests", Party::guests, Person.plain())
            .configureStep(
                "guests",
                s -> s.validate((d, c) -> ValidationResult.error("guests[0].city", "error.far")))
            .build();
    Map<String, String> texts =
        Map.of("party.title", "Party for {{guests[0].name}}", "error.far", "Too far away");
    Binder binder = Binder.builder().messages((key, locale) -> texts.get(key)).build();
    var unused = desk.open(desk.builder(definition).binder(binder));
    add("guests");
    desk.typeIn("guests[0].name", "Ada\n");
    desk.typeIn("guests[0].city", "Perth\n");
    desk.awaitFocus("add:guests");
    desk.click("next");
    desk.awaitText("Needs a change");
    assertThat(Desk.get(() -> ((Dialog) Desk.top().orElseThrow()).getTitle()))
        .isEqualTo("Party for Ada");

    desk.typeIn("open:guests[0]", "\n");
    desk.awaitFocus("guests[0].city");
    desk.awaitText("Too far away");
  }

  @Test
  void aTaskListPutsTheFocusOnTheNextTaskThatCanBeStarted() {
    var definition =
        WizardDefinition.createLinearWizard("application", Application.class)
            .taskList("tasks", "declaration", "contact")
            .include(
                "declaration", Application::declaration, Person.plain(), s -> s.after("contact"))
            .include("contact", Application::contact, Person.plain())
            .build();
    var result = desk.open(desk.builder(definition));
    desk.awaitText("Cannot start yet");
    assertThat(desk.shows("open:declaration")).isFalse();
    assertThat(desk.shows("remove:contact")).isFalse();

    for (String task : List.of("contact", "declaration")) {
      desk.typeIn("open:" + task, "\n");
      desk.typeIn(task + ".name", "Ada\n");
      desk.typeIn(task + ".city", task + "\n");
    }
    desk.awaitText("2 of 2 done.");
    desk.typeIn("next", "\n");

    assertThat(desk.resultOf(result).orElseThrow().contact().city()).isEqualTo("contact");
  }
}
