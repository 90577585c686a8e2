package dev.wizardkit.examples.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.swing.WizardPanel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What is entered for an entry stays with that entry. */
class InsideEntriesTest {
  record Pet(String name, String pin, Upload photo, String vet) {}

  record Owner(List<Pet> pets) {}

  record Dog(String name, boolean ill, String vet) {}

  record Kennel(List<Dog> dogs) {}

  private static final WizardDefinition<Owner> OWNER =
      WizardDefinition.createLinearWizard("owner", Owner.class)
          .repeat(
              "pets",
              Owner::pets,
              WizardDefinition.createLinearWizard("pet", Pet.class)
                  .step("name", s -> s.fields("name", "pin", "photo"))
                  .step("vet", s -> s.fields("vet"))
                  .secret("pin")
                  .build(),
              r -> r.label(Pet::name))
          .build();

  @RegisterExtension final Desk desk = new Desk();
  @TempDir Path directory;

  private WizardPanel.Builder<Owner> builder() {
    return desk.builder(OWNER).files(FileStore.directory(directory.resolve("files")));
  }

  private void addPets(String... names) {
    for (int i = 0; i < names.length; i++) {
      desk.typeIn("add:pets", "\n");
      desk.typeIn("pets[" + i + "].name", names[i] + "\n");
      desk.typeIn("pets[" + i + "].vet", "\n");
    }
    desk.awaitFocus("add:pets");
  }

  /** In one event, so that the text has not been sent when the entry goes. */
  private WizardPanel<Owner> typeForTheSecondWhileRemoving(int removed) {
    var panel = desk.show(builder());
    addPets("Rex", "Tom", "Kit");
    desk.click("open:pets[1]");
    JTextField pin = desk.find("pets[1].pin", JTextField.class);
    desk.click("pets[1].pin");
    desk.awaitFocus("pets[1].pin");
    Desk.run(
        () -> {
          pin.setText("4711");
          panel.wizard().actions().removeRow("pets", removed);
        });
    return panel;
  }

  private static Stream<String> pins(WizardPanel<Owner> panel) {
    return panel.wizard().state().data().pets().stream().map(pet -> pet.name() + " " + pet.pin());
  }

  @Test
  void textAndFocusFollowAnEntryThatMovesUp() {
    var panel = typeForTheSecondWhileRemoving(0);

    desk.awaitFocus("pets[0].pin");
    desk.click("back");
    desk.awaitStep("Pets");
    assertThat(pins(panel)).containsExactly("Tom 4711", "Kit null");
  }

  @Test
  void textForAnEntryThatIsGoneDoesNotReachTheNext() {
    var panel = typeForTheSecondWhileRemoving(1);

    desk.click("open:pets[1]");
    desk.awaitStep("Name");
    assertThat(pins(panel)).containsExactly("Rex null", "Kit null");
  }

  @Test
  void aDraftReopensInsideAnEntryWhoseFileAndSecretHaveMovedWithIt() throws IOException {
    DraftStore drafts = DraftStore.inMemory();
    FileStore files = FileStore.directory(directory.resolve("files"));
    var first =
        desk.open(
            desk.builder(OWNER).autosave(Autosave.builder(OWNER, drafts).files(files).build()));
    addPets("Rex");
    desk.type("\n");
    desk.typeIn("pets[1].name", "Tom\t4711");
    desk.drop("pets[1].photo", Files.writeString(directory.resolve("tom.txt"), "whiskers"));
    desk.awaitText("tom.txt");
    desk.click("back");
    desk.awaitText("In progress");
    desk.click("remove:pets[0]");
    desk.answer("removeEntry");
    desk.activate();
    desk.awaitNoText("Rex");
    desk.typeIn("open:pets[0]", "\n");
    desk.awaitText("tom.txt");
    desk.closeWindow();
    assertThat(desk.resultOf(first)).isEmpty();

    Autosave<Owner> again = Autosave.builder(OWNER, drafts).files(files).build();
    var panel = desk.show(desk.builder(OWNER).autosave(again));
    desk.awaitText("Tom – Name");
    desk.click("resume");
    desk.awaitText("Already entered.");

    assertThat(desk.textIn("pets[0].pin")).isEmpty();
    assertThat(pins(panel)).containsExactly("Tom 4711");
    try (InputStream photo =
        again.uploads().open(panel.wizard().state().data().pets().get(0).photo())) {
      assertThat(new String(photo.readAllBytes(), UTF_8)).isEqualTo("whiskers");
    }
  }

  @Test
  void oneComponentServesAStepOfEveryEntry() {
    var panel =
        desk.show(
            builder()
                .component(
                    "pets[].vet",
                    view -> {
                      int index = view.entryIndexes().get(0);
                      JLabel ask = new JLabel();
                      view.watch(
                          owner -> owner.pets().get(index).name(),
                          name -> ask.setText("Who treats " + name + "?"));
                      JPanel own = new JPanel();
                      own.add(ask);
                      own.add(view.bind(new JTextField(10), "vet"));
                      return own;
                    }));
    addPets("Rex");
    desk.type("\n");
    desk.typeIn("pets[1].name", "Tom\n");
    desk.awaitText("Who treats Tom?");
    desk.typeIn("pets[1].vet", "Jo");
    desk.await("the vet", () -> Desk.textOfField("pets[1].vet").equals("Jo"));
    Desk.run(() -> panel.perform(wizard -> completedFuture(wizard.actions().removeRow("pets", 0))));

    assertThat(desk.textIn("pets[0].vet")).isEqualTo("Jo");
    desk.awaitText("Who treats Tom?");
  }

  @Test
  void eachRowOfAListFollowsItsOwnRules() {
    var definition =
        WizardDefinition.createLinearWizard("kennel", Kennel.class)
            .step(
                "dogs",
                s ->
                    s.rows(
                        Kennel::dogs,
                        row -> row.required("name", "vet").showWhen(Dog::vet, Dog::ill)))
            .build();
    var result = desk.open(desk.builder(definition));
    desk.typeIn("dogs", "\n");
    desk.typeIn("dogs[0].name", "Rex");
    desk.click("dogs");
    desk.typeIn("dogs[1].name", "Tom\t ");
    desk.find("dogs[1].vet", JTextField.class);
    assertThat(desk.shows("dogs[0].vet")).isFalse();
    desk.click("dogs");
    desk.typeIn("dogs[2].name", "\n");
    desk.typeIn("dogs[1].vet", "Jo\n");

    assertThat(desk.resultOf(result).orElseThrow().dogs())
        .containsExactly(new Dog("Rex", false, null), new Dog("Tom", true, "Jo"));
  }
}
