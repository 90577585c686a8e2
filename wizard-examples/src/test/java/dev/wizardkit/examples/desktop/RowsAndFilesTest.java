package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.UploadLimits;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.swing.WizardPanel;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsAndFilesTest {
  record Line(@NotBlank String what, String code) {}

  record Report(
      @Size(min = 1, max = 2) List<@Valid Line> lines,
      @UploadLimits(maxBytes = 10, types = "image/*") Upload photo,
      @Size(max = 2) List<Upload> papers) {}

  @RegisterExtension final Desk desk = new Desk();
  @TempDir Path directory;

  private static WizardDefinition<Report> asking(String field) {
    return WizardDefinition.createLinearWizard("report", Report.class)
        .step("ask", s -> s.fields(field))
        .step("thanks")
        .validateEachStep(BeanRules.ofFields())
        .build();
  }

  private FileStore store() {
    return FileStore.directory(directory.resolve("store"));
  }

  private long storedFiles() {
    try (var files = store().scan(null, null)) {
      return files.count();
    }
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void rowsStayWithinTheirSizeAlsoInAListThatWasNull() {
    desk.show(
        WizardPanel.builder(asking("lines"), new Report(null, null, null))
            .session(s -> s.locale(Locale.UK)));
    desk.click("next");
    desk.awaitText("Add at least one entry");

    desk.typeIn("lines", "\n");
    desk.typeIn("lines[0].what", "Hat");
    desk.awaitNoText("Enter an answer");
    desk.settle();
    assertThat(Desk.get(desk.find("lines[0]:remove", JButton.class)::isEnabled)).isFalse();
    desk.click("lines");
    desk.awaitFocus("lines[1].what");

    assertThat(Desk.get(desk.find("lines", JButton.class)::isEnabled)).isFalse();
    assertThat(Desk.get(() -> Desk.focusOwner().getAccessibleContext().getAccessibleName()))
        .isEqualTo("Line 2, What");
  }

  @Test
  void aSecretStaysWithItsRowAndCanBeEmptied() {
    var definition =
        WizardDefinition.createLinearWizard("report", Report.class)
            .step("ask", s -> s.fields("lines"))
            .secret("lines")
            .build();
    var result = desk.open(desk.builder(definition));
    desk.click("lines");
    desk.typeIn("lines[0].what", "first");
    desk.click("lines");
    desk.typeIn("lines[1].what", "second");

    desk.click("lines[0]:remove");
    desk.awaitText("Already entered");
    assertThat(desk.textIn("lines[0].what")).isEmpty();
    desk.awaitFocus("lines");
    desk.replace("lines[0].code", "x");
    desk.settle();
    desk.replace("lines[0].code", "\n");

    assertThat(desk.resultOf(result).orElseThrow().lines())
        .containsExactly(new Line("second", null));
  }

  @Test
  void aSingleFileIsReplacedAndRemovedAndABadOneLeavesItAlone() throws IOException {
    var panel = desk.show(desk.builder(asking("photo")).files(store()));
    desk.awaitText("Up to 10 B a file. Accepted: images.");
    desk.upload("photo", file("one.png", "1"));
    desk.awaitText("one.png (1 B)");

    desk.drop(
        "photo",
        file("huge.png", "more than ten bytes"),
        file("notes.txt", "1"),
        directory.resolve("gone.png"));
    desk.awaitText("huge.png was not added: it is larger than 10 B.");
    desk.awaitText("notes.txt was not added: the types allowed are images.");
    desk.awaitText("gone.png was not added: it could not be read.");
    assertThat(panel.wizard().state().data().photo().fileName()).isEqualTo("one.png");

    desk.drop("photo", file("Two #2.JPG", "22"));
    desk.awaitText("Two #2.JPG (2 B)");
    desk.await("the first file to be deleted", () -> storedFiles() == 1);

    desk.click("photo:remove");
    desk.await("the second file to be deleted", () -> storedFiles() == 0);
    assertThat(panel.wizard().state().data().photo()).isNull();
  }

  @Test
  void anEmptyFileAndOneThatTheInspectorRefusesAreNotKept() throws IOException {
    Binder binder =
        Binder.builder()
            .inspectUploads(
                file -> Optional.of("Too blurred.").filter(why -> file.upload().size() == 1))
            .build();
    desk.show(desk.builder(asking("photo")).binder(binder).files(store()));

    desk.drop("photo", file("a.png", ""), file("b.png", "1"), file("c.HEIC", "\0\0\0\0ftyp"));

    desk.awaitText("a.png was not added: it is empty.");
    desk.awaitText("Too blurred.");
    desk.awaitText("c.HEIC (8 B)");
    assertThat(storedFiles()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"ar, false", "ps, false", "az-Arab, false", "ks-Deva, true"})
  void controlsRunAsTheLanguageIsWritten(String tag, boolean leftToRight) {
    desk.show(desk.builder(asking("lines")).session(s -> s.locale(Locale.forLanguageTag(tag))));
    desk.click("lines");
    desk.awaitFocus("lines[0].what");
    assertThat(Desk.get(() -> Desk.focusOwner().getComponentOrientation().isLeftToRight()))
        .isEqualTo(leftToRight);
  }

  @Test
  void filesSurviveGoingBackAndGoWithACancelledRun() throws IOException {
    var result = desk.open(desk.builder(asking("papers")).files(store()));
    desk.drop("papers", file("a.txt", "a"), file("b", "b"), file("c.txt", "c"));
    desk.awaitText("c.txt was not added: the number of files is limited to 2.");
    desk.click("next");
    desk.click("back");
    desk.awaitText("b (1 B)");
    assertThat(storedFiles()).isEqualTo(2);

    desk.click("cancel");
    desk.answer("discard");

    assertThat(desk.resultOf(result)).isEmpty();
    assertThat(storedFiles()).isZero();
  }

  @Test
  void aCopyThatIsUnderWayStopsWhenThePanelIsClosed() throws IOException {
    CompletableFuture<InputStream> copying = new CompletableFuture<>();
    CompletableFuture<Void> gate = new CompletableFuture<>();
    FileStore slow = mock(FileStore.class);
    doAnswer(
            call -> {
              copying.complete(call.getArgument(2));
              return gate.join();
            })
        .when(slow)
        .write(any(), any(), any());
    var panel = desk.show(desk.builder(asking("papers")).files(slow));
    desk.drop("papers", file("film.mp4", "long"));
    InputStream content = desk.resultOf(copying);
    assertThat(content.readNBytes(1)).hasSize(1);

    Desk.run(panel::close);

    assertThatIOException().isThrownBy(content::readAllBytes);
    gate.complete(null);
  }

  @Test
  void aFileFieldWithoutAStoreSaysWhatIsMissing() {
    desk.show(desk.builder(asking("photo")));

    desk.find("retry", JButton.class);

    assertThat(desk.takeErrors().get(0))
        .hasMessageContaining("\"photo\"")
        .hasMessageContaining("files(...)");
  }
}
