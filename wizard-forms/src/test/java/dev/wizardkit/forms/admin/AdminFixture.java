package dev.wizardkit.forms.admin;

import static dev.wizardkit.forms.drafts.store.TestDrafts.revised;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.admin.internal.text.PlainJson;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.drafts.store.StoredFile;
import dev.wizardkit.forms.drafts.store.TestDatabases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A wizard with most kinds of step and value, on a store that a subclass opens. */
abstract class AdminFixture {
  static final Actor ADA = Actor.of("ada");

  enum Plan {
    FREE,
    SMALL_BUSINESS
  }

  record Row(Plan plan) {}

  record Form(
      String name,
      LocalDate born,
      Plan plan,
      String company,
      int seats,
      List<Row> rows,
      List<Upload> receipts,
      String card) {}

  @TempDir Path directory;
  final ManualClock clock = new ManualClock(Instant.now().plusSeconds(60));
  final List<String> calls = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();
  DraftStore store;
  FileStore files;
  WizardSessions<Form> sessions;
  WizardAdmin<Form> admin;
  HikariDataSource pool;

  /** The URL of an empty database, or null for a directory. */
  String databaseUrl() {
    return null;
  }

  @BeforeEach
  void openStores() {
    String url = databaseUrl();
    pool = url == null ? null : TestDatabases.open(url);
    store = pool == null ? DraftStore.directory(directory) : DraftStore.jdbc(pool);
    files = pool == null ? FileStore.directory(directory) : FileStore.jdbc(pool);
    use(DraftFormat.of(wizard().build()));
  }

  @AfterEach
  void closePool() {
    if (pool != null) {
      pool.close();
    }
  }

  WizardDefinition.Builder<Form> wizard() {
    return WizardDefinition.createLinearWizard("form", Form.class)
        .step(
            "person",
            s ->
                s.fields("name", "born", "receipts")
                    .required("name")
                    .validateAsync(
                        (d, ctx) -> {
                          calls.add("async");
                          return CompletableFuture.completedFuture(ValidationResult.valid());
                        }))
        .step(
            "plan", s -> s.fields("plan", "seats", "rows").onEnter((d, ctx) -> calls.add("enter")))
        .step("company", s -> s.fields("company").enabledWhen(d -> d.plan() == Plan.SMALL_BUSINESS))
        .step("pay", s -> s.fields("card").after(Duration.ofDays(2), "review"))
        .step("review")
        .onComplete((d, ctx) -> calls.add("complete"));
  }

  void use(DraftFormat<Form> format) {
    sessions = WizardSessions.builder(format, store).files(files).clock(clock).build();
    admin = WizardAdmin.of(sessions);
  }

  static Form answers(RandomGenerator random) {
    return new Form(
        "User " + random.nextInt(1000),
        LocalDate.of(1990, 3, 25),
        Plan.values()[random.nextInt(2)],
        "Acme",
        3,
        List.of(),
        List.of(),
        "4111");
  }

  /** A draft on the step "pay", with the file "receipt", after ten seconds on each step. */
  String draft(Actor owner) {
    DraftResult<Form> draft =
        sessions.create(
            owner,
            new Form(
                "Ada",
                LocalDate.of(1990, 3, 25),
                Plan.SMALL_BUSINESS,
                "Acme",
                3,
                List.of(new Row(Plan.FREE)),
                List.of(),
                "4111-secret"));
    plantFile(new DraftKey(owner.tenant(), "form", draft.id()), "receipt", 3);
    sessions.run(
        owner,
        draft.id(),
        1,
        w -> {
          Outcome outcome =
              w.actions()
                  .updateField(
                      "receipts", List.of(new Upload("receipt", "r.pdf", "application/pdf", 3)));
          for (int i = 0; i < 3; i++) {
            clock.advance(Duration.ofSeconds(10));
            outcome = w.navigation().goNext().join();
          }
          return outcome;
        });
    return draft.id();
  }

  DraftResult<Form> run(String id, Function<Wizard<Form>, CompletableFuture<Outcome>> command) {
    return sessions.run(ADA, id, stored(id).revision(), command.andThen(CompletableFuture::join));
  }

  void plantFile(DraftKey key, String id, int size) {
    byte[] content = new byte[size];
    new Random(size).nextBytes(content);
    try {
      files.write(key, id, new ByteArrayInputStream(content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static DraftKey key(String id) {
    return new DraftKey(DraftKey.DEFAULT_TENANT, "form", id);
  }

  static SecretKey aesKey(int length) {
    return new SecretKeySpec(new byte[length], "AES");
  }

  StoredDraft stored(String id) {
    return store.load(key(id)).orElseThrow();
  }

  void setDocument(String id, String document) {
    StoredDraft draft = stored(id);
    assertThat(store.save(revised(draft, document), draft.revision())).isTrue();
  }

  /** Sets a member of the document to the given JSON, or removes it. */
  void damage(String id, String place, String json) {
    JsonNode tree = PlainJson.MAPPER.readTree(stored(id).document());
    JsonPointer at = JsonPointer.compile(place);
    JsonNode parent = tree.at(at.head());
    if (parent instanceof ArrayNode array) {
      array.remove(at.last().getMatchingIndex());
    } else if (json == null) {
      ((ObjectNode) parent).remove(at.last().getMatchingProperty());
    } else {
      ((ObjectNode) parent).set(at.last().getMatchingProperty(), PlainJson.MAPPER.readTree(json));
    }
    setDocument(id, tree.toString());
  }

  /** Damage that the store itself trips over. */
  void damageRecord(String id) throws IOException {
    if (pool == null) {
      Files.writeString(directory.resolve("default/form/" + id + ".json"), "{\"revis");
    } else {
      TestDatabases.execute(
          pool, "update wizard_drafts set state = 'LOST' where id = '" + id + "'");
    }
  }

  List<Finding> audit() {
    List<Finding> found = new ArrayList<>();
    admin.audit(found::add);
    return found;
  }

  static List<StoredDraft> draftsIn(DraftStore store) {
    try (Stream<StoredDraft> all = store.scan(DraftQuery.all(), damage -> {})) {
      return all.sorted(java.util.Comparator.comparing(draft -> draft.key().toString())).toList();
    }
  }

  static List<String> filesIn(FileStore files) {
    try (Stream<StoredFile> all = files.scan(null, null)) {
      return all.map(file -> file.draft() + "/" + file.id()).sorted().toList();
    }
  }
}
