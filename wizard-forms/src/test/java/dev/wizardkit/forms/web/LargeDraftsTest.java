package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.admin.StoreAdmin;
import dev.wizardkit.forms.admin.WizardAdmin;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.ChildJvm;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.TestDatabases;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes through all drafts needs the memory for about one of them. */
@Timeout(180)
class LargeDraftsTest {
  private static final int COUNT = 100;

  record Essay(String text) {}

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"directory", "h2", "postgres"})
  void aHundredDraftsOf900KilobytesPassThroughAHeapOf64Megabytes(String store) throws IOException {
    String location =
        switch (store) {
          case "h2" -> "jdbc:h2:" + directory.resolve("drafts") + ";WRITE_DELAY=0";
          case "postgres" -> TestDatabases.postgresUrl();
          default -> directory.toString();
        };
    try (ChildJvm node = new ChildJvm(List.of("-XX:TieredStopAtLevel=4"), Node.class, location)) {
      assertThat(node.remainingLines())
          .containsSubsequence(
              "first page true",
              "API 100",
              "list 90000000",
              "scan 100",
              "100 drafts",
              "stats 100",
              "exported 100",
              "0 fired, 50 expired, 0 removed, 0 failed",
              "deleted 100");
    }
  }

  static final class Node {
    public static void main(String[] arguments) throws IOException {
      String location = arguments[0];
      try (HikariDataSource pool =
          location.startsWith("jdbc:") ? TestDatabases.open(location) : null) {
        run(pool == null ? DraftStore.directory(Path.of(location)) : DraftStore.jdbc(pool));
      }
    }

    private static void run(DraftStore store) throws IOException {
      ManualClock clock = new ManualClock();
      var definition =
          WizardDefinition.createLinearWizard("trip", Essay.class)
              .step("first")
              .step("text", s -> s.fields("text"))
              .build();
      WizardSessions<Essay> sessions =
          WizardSessions.builder(definition, store).clock(clock).build();
      Actor owner;
      try (Host host = new Host(WizardHandler.of(sessions))) {
        Client client = new Client(host.origin());
        client.json("/app/api/trip", "{}");
        StoredDraft own;
        try (Stream<StoredDraft> all = store.scan(DraftQuery.all(), damage -> {})) {
          own = all.findFirst().orElseThrow();
        }
        owner = Actor.of(own.owner());
        sessions.delete(owner, own.key().id());
        WizardSnapshot<Essay> written;
        try (Wizard<Essay> wizard = Wizard.start(definition, new Essay(""))) {
          wizard.actions().updateField("text", "x".repeat(900_000));
          written = wizard.snapshot();
        }
        String document = DraftFormat.of(definition).write(own.key(), written);
        for (int i = 0; i < COUNT; i++) {
          clock.advance(Duration.ofHours(1));
          Instant now = clock.instant();
          DraftKey key = new DraftKey(owner.tenant(), "trip", "draft-" + i);
          store.save(
              new StoredDraft(
                  key,
                  1,
                  owner.name(),
                  own.state(),
                  now,
                  now.plus(Duration.ofDays(30)),
                  null,
                  document),
              DraftStore.ABSENT);
        }
        System.out.println("first page " + client.start().body.contains("Continue at"));
        System.out.println("API " + client.get("/app/api/trip").json().get("drafts").size());
      }
      System.out.println(
          "list "
              + sessions.list(owner).stream()
                  .mapToLong(d -> d.wizard().state().data().text().length())
                  .sum());
      try (Stream<StoredDraft> all = store.scan(DraftQuery.all(), damage -> {})) {
        System.out.println("scan " + all.count());
      }
      WizardAdmin<Essay> admin = WizardAdmin.of(sessions);
      System.out.println(admin.audit(System.out::println).count(Count.DRAFTS) + " drafts");
      System.out.println("stats " + admin.stats().runs());
      StoreAdmin tools = StoreAdmin.of(store).ofWizard("trip");
      System.out.println(
          "exported "
              + tools
                  .export(OutputStream.nullOutputStream(), System.out::println)
                  .count(Count.EXPORTED));
      clock.advance(Duration.ofDays(30).minusHours(COUNT / 2));
      System.out.println(sessions.sweep());
      System.out.println(
          "deleted " + tools.purgeAll(count -> true, System.out::println).count(Count.DELETED));
    }
  }
}
