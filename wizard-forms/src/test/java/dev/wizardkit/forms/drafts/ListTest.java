package dev.wizardkit.forms.drafts;

import static dev.wizardkit.forms.drafts.Orders.ADA;
import static dev.wizardkit.forms.drafts.Orders.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.Orders.Order;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.TestDatabases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The list of an owner's drafts, where those are damaged or large. */
class ListTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"revision\":1>\"revision\":0",
        "OPEN>ajar",
        "\"updatedAt\":>",
        "\"document\">\"lost\""
      })
  void aDraftWhoseFileIsDamagedIsListedForItsOwnerAlone(String edit) throws IOException {
    var sessions = WizardSessions.of(Orders.wizard().build(), DraftStore.directory(directory));
    String id = sessions.create(ADA).id();
    Path file = directory.resolve("default/order/" + id + ".json");
    String[] change = edit.split(">", 2);
    Files.writeString(file, Files.readString(file).replace(change[0], change[1]));
    assertListedAsUnreadable(sessions, id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"revision = 0", "state = 'ajar'"})
  void aDraftWhoseRowIsDamagedIsListedForItsOwnerAlone(String edit) {
    try (HikariDataSource pool = TestDatabases.open(TestDatabases.h2Url())) {
      var sessions = WizardSessions.of(Orders.wizard().build(), DraftStore.jdbc(pool));
      String id = sessions.create(ADA).id();
      TestDatabases.execute(pool, "update wizard_drafts set " + edit);
      assertListedAsUnreadable(sessions, id);
    }
  }

  private static void assertListedAsUnreadable(WizardSessions<Order> sessions, String id) {
    sessions.create(ADA);
    assertThat(sessions.list(ADA))
        .extracting(DraftResult::kind)
        .containsExactly(Kind.OK, Kind.UNREADABLE);
    assertThat(sessions.list(BOB)).isEmpty();
    assertThat(sessions.find(BOB, id).kind()).isEqualTo(Kind.NOT_FOUND);
    assertThat(sessions.delete(BOB, id)).isFalse();
    assertThat(sessions.delete(ADA, id)).isTrue();
    assertThat(sessions.list(ADA)).hasSize(1);
  }

  @Test
  void largeDraftsKeepTheirOrderAndAreLoadedWhenTheyAreAskedFor() {
    ManualClock clock = new ManualClock();
    var sessions =
        WizardSessions.builder(Orders.wizard().build(), DraftStore.inMemory()).clock(clock).build();
    List<String> latestFirst = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      clock.advance(Duration.ofMinutes(1));
      latestFirst.add(0, sessions.create(ADA, new Order("x".repeat(400_000), "", List.of())).id());
    }
    List<DraftResult<Order>> list = sessions.list(ADA);
    assertThat(list).extracting(DraftResult::id).isEqualTo(latestFirst);
    assertThat(list).allMatch(DraftResult::hasDraft);

    latestFirst.forEach(id -> sessions.delete(ADA, id));
    assertThat(list)
        .extracting(DraftResult::kind)
        .containsExactlyInAnyOrder(Kind.OK, Kind.NOT_FOUND, Kind.NOT_FOUND, Kind.NOT_FOUND);
  }
}
