package dev.wizardkit.examples.compatibility;

import static dev.wizardkit.examples.compatibility.ExampleRun.APPROVAL;
import static dev.wizardkit.examples.compatibility.ExampleRun.CHECKOUT;
import static dev.wizardkit.examples.compatibility.ExampleRun.CLAIM;
import static dev.wizardkit.examples.compatibility.ExampleRun.HOUSEHOLD;
import static dev.wizardkit.examples.compatibility.ExampleRun.SIGNUP;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;

/**
 * A draft that a release stored.
 *
 * @param step where its run stopped, or {@link #FINISHED}
 * @param rejected text typed there that its field could not take
 */
record ReleasedDraft<T>(ExampleRun<T> run, String id, String step, Map<String, String> rejected) {
  static final String FINISHED = "";
  static final Actor OWNER = Actor.of("ada");
  static final Instant WRITTEN = Instant.parse("2026-01-15T09:00:00Z");

  private static final List<ReleasedDraft<?>> WITHOUT_HUBS =
      List.of(
          on(SIGNUP, "new", "account"),
          on(SIGNUP, "mid-run", "company"),
          new ReleasedDraft<>(
              SIGNUP, "rejected-text", "details", Map.of("birthDate", "31 Feb", "budget", "lots")),
          on(SIGNUP, "finished", FINISHED),
          on(CLAIM, "in-a-section", "scene.street"),
          new ReleasedDraft<>(
              CLAIM, "rejected-in-a-row", "items", Map.of("items[0].amount", "about 40")),
          on(CLAIM, "rows", "receipts"),
          on(CLAIM, "upload", "bank"),
          on(CLAIM, "secret", "declaration"),
          on(CLAIM, "finished", FINISHED),
          new ReleasedDraft<>(CHECKOUT, "rejected-text", "cart", Map.of("quantity", "two")),
          on(CHECKOUT, "mid-run", "payment"),
          on(CHECKOUT, "timer", "processing"),
          on(CHECKOUT, "finished", FINISHED),
          new ReleasedDraft<>(APPROVAL, "rejected-text", "draft", Map.of("amount", "a lot")),
          on(APPROVAL, "barrier", "submitted"),
          on(APPROVAL, "in-review", "review"),
          on(APPROVAL, "finished", FINISHED));

  /** An entry was removed before it was filled in, so the entries' keys are not their indexes. */
  static final ReleasedDraft<?> RENUMBERED = on(HOUSEHOLD, "renumbered", "members[1].person");

  /** It has a resume link, whose token is kept beside the drafts. */
  static final ReleasedDraft<?> LINKED = on(HOUSEHOLD, "linked", "declaration.confirm");

  static final List<ReleasedDraft<?>> ALL =
      Stream.concat(
              WITHOUT_HUBS.stream(),
              Stream.<ReleasedDraft<?>>of(
                  on(HOUSEHOLD, "rows", "members"),
                  new ReleasedDraft<>(
                      HOUSEHOLD,
                      "rejected-in-an-entry",
                      "members[0].jobs[1].pay",
                      Map.of("members[0].jobs[1].pay", "a bit")),
                  RENUMBERED,
                  LINKED,
                  on(HOUSEHOLD, "finished", FINISHED)))
          .toList();

  static List<ReleasedDraft<?>> of(String release) {
    return release.equals("0.1.0") ? WITHOUT_HUBS : ALL;
  }

  private static <T> ReleasedDraft<T> on(ExampleRun<T> run, String id, String step) {
    return new ReleasedDraft<>(run, id, step, Map.of());
  }

  WizardSessions.Builder<T> sessions(DraftStore drafts, FileStore files, Clock clock) {
    DraftFormat<T> format =
        DraftFormat.builder(run.definition()).keys(new SecretKeySpec(new byte[32], "AES")).build();
    return WizardSessions.builder(format, drafts).files(files).clock(clock);
  }

  @Override
  public String toString() {
    return run + "/" + id;
  }
}
