package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.next;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutosaveTest {
  private final ManualClock clock = new ManualClock();
  private final FaultyStore store = new FaultyStore();
  private final List<Throwable> errors = new ArrayList<>();
  private final WizardDefinition<Order> definition = Orders.wizard().build();
  private final Autosave.Builder<Order> setUp =
      Autosave.builder(definition, store).scheduler(clock);
  private final Wizard.Builder<Order> builder =
      Wizard.builder(definition, definition.emptyData())
          .clock(clock)
          .scheduler(clock)
          .onError(errors::add);

  private Wizard<Order> start(Autosave<Order> autosave) {
    Wizard<Order> wizard =
        autosave.start(Wizard.builder(definition, definition.emptyData()).onError(errors::add));
    pass(0);
    return wizard;
  }

  private void pass(long millis) {
    clock.advance(Duration.ofMillis(millis));
  }

  private String resumedName() {
    return start(setUp.build()).state().data().name();
  }

  @Test
  void isRestoringUntilTheDraftHasLoaded() {
    try (Wizard<Order> first = start(setUp.build())) {
      first.actions().updateField("name", "Ada");
      next(first);
    }
    Autosave<Order> autosave = setUp.build();
    Wizard<Order> wizard = autosave.start(builder);
    assertThat(wizard.loading().isRestoring()).isTrue();
    assertThat(autosave.save()).isFalse();

    pass(0);
    assertThat(autosave.resumed()).isCompletedWithValue(true);
    assertThat(wizard.loading().isRestoring()).isFalse();
    assertThat(wizard.state().currentStepId()).isEqualTo("card");
  }

  @Test
  void typingIsSavedAfterAPauseAndWithoutOneAfterTenTimesAsLong() {
    Wizard<Order> wizard = start(setUp.build());
    for (int i = 0; i < 12; i++) {
      wizard.actions().updateField("name", "A" + i);
      pass(400);
    }
    assertThat(store.saves).hasValue(0);
    wizard.actions().updateField("name", "Ad");
    pass(200);
    assertThat(resumedName()).isEqualTo("Ad");
    wizard.actions().updateField("name", "Ada");
    pass(500);
    assertThat(resumedName()).isEqualTo("Ada");
    assertThat(store.saves).hasValue(2);
  }

  @Test
  void onNavigationSavesMovesButNotTyping() {
    Wizard<Order> wizard = start(setUp.mode(Autosave.Mode.ON_NAVIGATION).build());
    wizard.actions().updateField("name", "Ada");
    pass(60_000);
    assertThat(store.saves).hasValue(0);
    next(wizard);
    pass(0);
    assertThat(resumedName()).isEqualTo("Ada");
  }

  @Test
  void manualSavesOnlyWhenAsked() {
    Autosave<Order> autosave = setUp.mode(Autosave.Mode.MANUAL).build();
    Wizard<Order> wizard = start(autosave);
    wizard.actions().updateField("name", "Ada");
    next(wizard);
    assertThat(autosave.save()).isTrue();
    wizard.actions().updateField("name", "Not saved");
    pass(60_000);
    autosave.close();
    assertThat(resumedName()).isEqualTo("Ada");
  }

  @Test
  void closingSavesWithoutWaitingForTheWizardsExecutor() {
    Queue<Runnable> uiThread = new ArrayDeque<>();
    Autosave<Order> autosave = setUp.build();
    Wizard<Order> wizard = autosave.start(builder.executor(uiThread::add));
    pass(0);
    uiThread.remove().run();
    wizard.actions().updateField("name", "Ada");
    autosave.close();
    assertThat(resumedName()).isEqualTo("Ada");
  }

  @Test
  void anUntouchedWizardLeavesNoDraftAndNoTask() {
    start(setUp.build()).close();
    assertThat(store.saves).hasValue(0);
    assertThat(clock.pendingTasks()).isZero();
  }

  @Test
  void aFailedSaveReachesOnErrorAndIsTriedAgain() {
    Wizard<Order> wizard = start(setUp.build());
    store.refusesSaves = true;
    wizard.actions().updateField("name", "Ada");
    pass(500 + 1000);
    assertThat(errors).hasSize(2).hasOnlyElementsOfType(StoreException.class);
    store.refusesSaves = false;
    pass(2000);
    assertThat(resumedName()).isEqualTo("Ada");
  }

  @Test
  void aSaveWhoseAnswerWasLostIsNoConflictWithItself() {
    Wizard<Order> wizard = start(setUp.build());
    store.losesAnswers = true;
    wizard.actions().updateField("name", "A");
    pass(500);
    store.losesAnswers = false;
    wizard.actions().updateField("name", "Ada");
    pass(500);
    assertThat(errors).hasSize(1);
    assertThat(resumedName()).isEqualTo("Ada");
  }

  @Test
  void aSecondWindowDoesNotOverwriteTheFirst() {
    Wizard<Order> first = start(setUp.build());
    Wizard<Order> second = start(setUp.build());
    first.actions().updateField("name", "First");
    second.actions().updateField("name", "Second");
    pass(60_000);
    assertThat(errors).singleElement().isInstanceOf(DraftConflictException.class);
    assertThat(resumedName()).isEqualTo("First");
  }

  @Test
  void anUnreadableDraftIsKeptUntilItIsDiscarded() {
    try (Wizard<Order> first = start(setUp.build())) {
      first.actions().updateField("name", "Ada");
    }
    DraftKey key = new DraftKey("default", "order", "autosave");
    StoredDraft saved = store.load(key).orElseThrow();
    StoredDraft newer = revised(saved, saved.document().replace("\"version\":1", "\"version\":2"));
    store.save(newer, saved.revision());

    Autosave<Order> autosave = setUp.build();
    start(autosave).actions().updateField("name", "Bob");
    assertThat(autosave.resumed()).isCompletedWithValue(false);
    assertThat(autosave.save()).isFalse();
    assertThat(errors.get(0)).isInstanceOf(UnreadableDraftException.class);
    assertThat(store.load(key)).contains(newer);

    autosave.discard();
    assertThat(autosave.save()).isTrue();
    assertThat(resumedName()).isEqualTo("Bob");
  }

  @Test
  void aFinishedRunIsNotResumedAndMakesWayForTheNext() {
    Wizard<Order> wizard = start(setUp.build());
    wizard.actions().updateField("name", "Ada");
    next(wizard);
    pass(0);
    next(wizard);
    next(wizard);

    try (Wizard<Order> fresh = start(setUp.build())) {
      assertThat(fresh.state().data().name()).isNull();
      fresh.actions().updateField("name", "Bob");
    }
    assertThat(resumedName()).isEqualTo("Bob");
    assertThat(errors).isEmpty();
  }

  @Test
  void aFileIsDeletedOnlyOnceNoSavedDraftNeedsIt(@TempDir Path directory) {
    FileStore files = FileStore.directory(directory);
    Autosave<Order> first = setUp.files(files).build();
    start(first)
        .actions()
        .updateField("receipts", List.of(UploadsTest.upload(first.uploads(), "saved")));
    UploadsTest.upload(first.uploads(), "never attached");
    first.close();
    assertThat(UploadsTest.count(files)).isOne();

    Autosave<Order> second = setUp.build();
    Wizard<Order> wizard = start(second);
    assertThat(UploadsTest.read(second.uploads(), wizard.state().data().receipts().get(0)))
        .isEqualTo("saved");
    wizard
        .actions()
        .updateField("receipts", List.of(UploadsTest.upload(second.uploads(), "a mistake")));
    wizard.actions().updateField("receipts", List.of(UploadsTest.upload(second.uploads(), "new")));
    assertThat(UploadsTest.count(files)).isEqualTo(3);
    pass(500);
    assertThat(UploadsTest.count(files)).isOne();
    wizard.actions().cancel().join();
    assertThat(UploadsTest.count(files)).isZero();
  }
}
