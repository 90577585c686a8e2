package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.BOB;
import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.Orders.run;
import static dev.wizardkit.forms.drafts.Orders.set;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredFile;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
  @TempDir Path directory;

  private final ManualClock clock = new ManualClock();
  private final FaultyStore store = new FaultyStore();
  private final List<String> received = new ArrayList<>();
  private final WizardDefinition<Order> definition =
      Orders.wizard()
          .onComplete(
              (d, ctx) ->
                  d.receipts()
                      .forEach(receipt -> received.add(read(ctx.service(Uploads.class), receipt))))
          .build();
  private FileStore files;
  private WizardSessions<Order> sessions;

  @BeforeEach
  void setUp() {
    files = FileStore.directory(directory);
    sessions = WizardSessions.builder(definition, store).files(files).clock(clock).build();
  }

  static Upload upload(Uploads uploads, String text) {
    try {
      return uploads.store(
          "a.txt", "text/plain", new ByteArrayInputStream(text.getBytes(UTF_8)), 100);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Uploads uploads, Upload upload) {
    try (InputStream content = uploads.open(upload)) {
      return new String(content.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static long count(FileStore files) {
    try (Stream<StoredFile> all = files.scan(null, null)) {
      return all.count();
    }
  }

  private DraftResult<Order> attach(DraftResult<Order> draft, String text) {
    return sessions.runWithUploads(
        ADA,
        draft.id(),
        draft.revision(),
        (w, uploads) -> w.actions().updateField("receipts", List.of(upload(uploads, text))));
  }

  private static Upload receipt(DraftResult<Order> draft) {
    return draft.wizard().state().data().receipts().get(0);
  }

  @Test
  void anUploadSurvivesErrorsAndGoingBackAndReachesOnComplete() {
    DraftResult<Order> draft = run(sessions, attach(sessions.create(ADA), "paid"), Orders::next);
    assertThat(draft.outcome().orElseThrow()).isInstanceOf(Outcome.Invalid.class);
    draft = run(sessions, draft, next("name", "Ada"));
    draft = run(sessions, draft, w -> w.navigation().goPrevious().join());
    while (draft.kind() == Kind.OK) {
      assertThat(read(draft.uploads(), draft.upload(receipt(draft).id()).orElseThrow()))
          .isEqualTo("paid");
      draft = run(sessions, draft, Orders::next);
    }
    assertThat(received).containsExactly("paid");
    assertThat(count(files)).isZero();
  }

  @Test
  void aReplacedOrRemovedFileIsDeleted() {
    DraftResult<Order> draft = attach(attach(sessions.create(ADA), "old"), "new");
    assertThat(count(files)).isOne();
    assertThat(read(draft.uploads(), receipt(draft))).isEqualTo("new");
    run(sessions, draft, set("receipts", List.of()));
    assertThat(count(files)).isZero();
  }

  @Test
  void filesGoWithACancelledDeletedOrExpiredDraft() {
    run(sessions, attach(sessions.create(ADA), "a"), w -> w.actions().cancel().join());
    sessions.delete(ADA, attach(sessions.create(ADA), "b").id());
    attach(sessions.create(ADA), "c");
    assertThat(count(files)).isOne();
    clock.advance(Duration.ofDays(30));
    sessions.sweep();
    assertThat(count(files)).isZero();
  }

  @Test
  void theLoserOfARaceLeavesNoFileAndDeletesNone() {
    DraftResult<Order> draft = attach(sessions.create(ADA), "kept");
    store.overtaker = () -> run(sessions, draft, set("name", "Other tab"));
    DraftResult<Order> loser = attach(draft, "lost");
    assertThat(read(loser.uploads(), receipt(loser))).isEqualTo("kept");
    assertThat(count(files)).isOne();
  }

  @Test
  void aSaveWhoseAnswerWasLostKeepsItsFile() {
    DraftResult<Order> draft = sessions.create(ADA);
    store.losesAnswers = true;
    assertThatThrownBy(() -> attach(draft, "paid")).isInstanceOf(StoreException.class);
    DraftResult<Order> found = sessions.find(ADA, draft.id());
    assertThat(read(found.uploads(), receipt(found))).isEqualTo("paid");
  }

  @Test
  void aFileCannotBeReadOrDeletedThroughAnotherDraft() {
    Upload adas = receipt(attach(sessions.create(ADA), "private"));
    DraftResult<Order> bobs = sessions.create(BOB, new Order(null, null, List.of(adas)));
    assertThatThrownBy(() -> bobs.uploads().open(adas)).isInstanceOf(FileNotFoundException.class);
    assertThatThrownBy(() -> upload(bobs.uploads(), "x"))
        .hasMessageContaining("only while a command runs");
    sessions.delete(BOB, bobs.id());
    assertThat(count(files)).isOne();
  }

  @Test
  void aFilePastItsLimitIsNotKept() {
    assertThatThrownBy(() -> attach(sessions.create(ADA), "x".repeat(101)))
        .hasCauseInstanceOf(UploadTooLargeException.class);
    assertThat(count(files)).isZero();
    assertThat(receipt(attach(sessions.create(ADA), "x".repeat(100))).size()).isEqualTo(100);
  }

  @Test
  void namesAndTypesAreMadePlain() throws IOException {
    Uploads uploads = Uploads.attach(files, Wizard.builder(definition, definition.emptyData()));
    InputStream empty = InputStream.nullInputStream();
    assertThat(uploads.store("C:\\fakepath\\..\\Zoë\r\n.pdf", "Application/PDF; q=1", empty, 0))
        .extracting(Upload::fileName, Upload::contentType)
        .containsExactly("Zoë.pdf", "application/pdf");
    assertThat(uploads.store("../..", "text/html\r\nX: y", empty, 0))
        .extracting(Upload::fileName, Upload::contentType)
        .containsExactly("file", "application/octet-stream");
  }

  @Test
  void aWizardWithoutADraftUsesAFileStoreToo() {
    Wizard.Builder<Order> builder = Wizard.builder(definition, new Order("Ada", null, null));
    Uploads uploads = Uploads.attach(files, builder);
    try (Wizard<Order> wizard = builder.start()) {
      wizard.actions().updateField("receipts", List.of(upload(uploads, "old")));
      Upload replacement = upload(uploads, "new");
      wizard.actions().updateField("card", "typed while the file was copied");
      wizard.actions().updateField("receipts", List.of(replacement));
      assertThat(count(files)).isOne();
      IntStream.range(0, 3).forEach(step -> next(wizard));
      assertThat(received).containsExactly("new");
      assertThat(count(files)).isZero();
    }
  }
}
