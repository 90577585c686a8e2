package dev.wizardkit.forms.drafts.store;

import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryStoreTest extends DraftStoreContract {
  private DraftStore store = DraftStore.inMemory();

  @Override
  DraftStore store() {
    return store;
  }

  @Test
  void staysWithinItsBound() {
    store = DraftStore.inMemory(10_000);
    for (int i = 0; i < 1000; i++) {
      store.save(draft(new DraftKey("t", "w", "id" + i)), DraftStore.ABSENT);
    }
    assertThat(ids(DraftQuery.all())).hasSizeBetween(10, 25);
    assertThatThrownBy(() -> store.save(revised(draft(KEY), "1".repeat(10_000)), DraftStore.ABSENT))
        .hasMessageContaining("larger than the whole store");
  }
}
