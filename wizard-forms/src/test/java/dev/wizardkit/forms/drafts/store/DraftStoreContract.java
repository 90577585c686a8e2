package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.DraftStore.ABSENT;
import static dev.wizardkit.forms.drafts.store.DraftStore.ANY_REVISION;
import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.drafts.store.StoredDraft.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every store must do. */
abstract class DraftStoreContract {
  static final Instant NOW = Instant.parse("2030-01-01T10:00:00.123456Z");
  static final DraftKey KEY = new DraftKey("acme", "signup", "one");

  abstract DraftStore store();

  static StoredDraft draft(DraftKey key) {
    return draft(key, "ada", State.OPEN, NOW.plusSeconds(60), null);
  }

  static StoredDraft draft(DraftKey key, String owner, State state, Instant expires, Instant due) {
    return new StoredDraft(key, 1, owner, state, NOW, expires, due, "{\"text\": \"é 😀 \\u0000\"}");
  }

  List<String> ids(DraftQuery query) {
    try (Stream<StoredDraft> drafts =
        store()
            .scan(
                query,
                damage -> {
                  throw damage;
                })) {
      return drafts.map(draft -> draft.key().id()).sorted().toList();
    }
  }

  @Test
  void givesBackExactlyWhatWasSaved() {
    StoredDraft draft = draft(KEY, "Zoë \"'; --", State.FINISHED, Instant.MAX, NOW);
    assertThat(store().load(KEY)).isEmpty();
    assertThat(store().save(draft, ABSENT)).isTrue();
    assertThat(store().load(KEY)).contains(draft);
  }

  @Test
  void aStaleRevisionChangesNothing() {
    StoredDraft first = draft(KEY);
    StoredDraft second = revised(first, "{\"n\":2}");
    assertThat(store().save(second, 1)).isFalse();
    store().save(first, ABSENT);
    assertThat(store().save(second, 1)).isTrue();

    assertThat(store().save(first, ABSENT)).isFalse();
    assertThat(store().save(revised(first, "{}"), 1)).isFalse();
    assertThat(store().delete(KEY, 1)).isFalse();
    assertThat(store().load(KEY)).contains(second);
  }

  @Test
  void deletesByRevisionOrOutright() {
    assertThat(store().delete(KEY, ANY_REVISION)).isFalse();
    for (long revision : new long[] {1, ANY_REVISION}) {
      store().save(draft(KEY), ABSENT);
      assertThat(store().delete(KEY, revision)).isTrue();
      assertThat(store().load(KEY)).isEmpty();
    }
  }

  @Test
  void oneOfManyRacingSavesWinsEachRevision() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      StoredDraft next = draft(KEY);
      for (int revision = 0; revision < 20; revision++) {
        List<Callable<Boolean>> saves = new ArrayList<>();
        StoredDraft draft = next;
        for (int i = 0; i < 4; i++) {
          saves.add(() -> store().save(draft, draft.revision() - 1));
        }
        List<Boolean> results = new ArrayList<>();
        for (Future<Boolean> save : threads.invokeAll(saves)) {
          results.add(save.get());
        }
        assertThat(results).containsOnlyOnce(true);
        next = revised(draft, "{}");
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void keepsAnyNameApart() {
    List<String> names =
        List.of(
            "..",
            "../x",
            "/x",
            "a\\b",
            "a",
            "A",
            "a ",
            "á",
            "😀",
            "😁",
            "%61",
            "a+b",
            "nul",
            "é".repeat(40));
    names.forEach(name -> store().save(draft(new DraftKey(name, name, name)), ABSENT));

    assertThat(ids(DraftQuery.all())).containsExactlyInAnyOrderElementsOf(names);
    for (String name : names) {
      assertThat(ids(DraftQuery.all().inTenant(name).ofWizard(name))).containsExactly(name);
    }
  }

  @Test
  void ownersWhoDifferInCaseAccentOrTrailingSpaceShareNothing() {
    List<String> owners = List.of("ada", "Ada", "ada ", "adà", "😀", "😁", "?", "ss", "ß");
    for (String owner : owners) {
      DraftKey key = new DraftKey("t", "w", "id" + owners.indexOf(owner));
      store().save(draft(key, owner, State.OPEN, NOW, null), ABSENT);
    }
    for (String owner : owners) {
      assertThat(ids(DraftQuery.all().ownedBy(owner)))
          .containsExactly("id" + owners.indexOf(owner));
    }
  }

  @Test
  void scansByEachPartOfAQuery() {
    Instant later = NOW.plusSeconds(60);
    Stream.of(
            draft(new DraftKey("t", "w", "due"), "ada", State.OPEN, later, NOW),
            draft(new DraftKey("t", "w", "waiting"), "bob", State.OPEN, later, later),
            draft(new DraftKey("t", "x", "expired"), "ada", State.OPEN, NOW, null),
            draft(new DraftKey("u", "w", "done"), "ada", State.FINISHED, later, null))
        .forEach(draft -> store().save(draft, ABSENT));

    DraftQuery all = DraftQuery.all();
    assertThat(ids(all.inTenant("t"))).containsExactly("due", "expired", "waiting");
    assertThat(ids(all.ofWizard("w"))).containsExactly("done", "due", "waiting");
    assertThat(ids(all.ownedBy("ada").inState(State.OPEN))).containsExactly("due", "expired");
    assertThat(ids(all.dueBy(NOW))).containsExactly("due");
    assertThat(ids(all.expiredBy(NOW))).containsExactly("expired");
    assertThat(ids(all.inTenant("nobody"))).isEmpty();
  }

  @Test
  void aLongScanSeesEachDraftOnceWhileItDeletesThem() {
    List<DraftKey> keys = new ArrayList<>();
    for (int i = 0; i < 330; i++) {
      keys.add(new DraftKey(i < 300 ? "t" : "u", i < 200 ? "w" : "x" + i % 2, "id" + i));
      store().save(draft(keys.get(i)), ABSENT);
    }
    assertThat(ids(DraftQuery.all().inTenant("t").ofWizard("w"))).hasSize(200);
    assertThat(ids(DraftQuery.all().inTenant("t"))).hasSize(300).doesNotHaveDuplicates();

    List<DraftKey> seen = new ArrayList<>();
    try (Stream<StoredDraft> drafts = store().scan(DraftQuery.all(), damage -> {})) {
      drafts.forEach(
          draft -> {
            seen.add(draft.key());
            store().delete(draft.key(), draft.revision());
          });
    }
    assertThat(seen).containsExactlyInAnyOrderElementsOf(keys);
    assertThat(ids(DraftQuery.all())).isEmpty();
  }

  @Test
  void keepsADamagedDocumentForItsReaderToJudge() {
    StoredDraft cutOff = revised(draft(KEY), "{\"data\":{\"name\":\"A");
    store().save(cutOff, ABSENT);
    assertThat(store().load(KEY)).contains(cutOff);
  }
}
