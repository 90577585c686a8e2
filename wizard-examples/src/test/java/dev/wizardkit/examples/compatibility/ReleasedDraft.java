package dev.wizardkit.examples.compatibility;

import static dev.wizardkit.examples.compatibility.ExampleRun.APPROVAL;
import static dev.wizardkit.examples.compatibility.ExampleRun.CHECKOUT;
import static dev.wizardkit.examples.compatibility.ExampleRun.CLAIM;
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
import javax.crypto.spec.SecretKeySpec;

/**
 * A draft that the release stored.
 *
 * @param step where its run stopped, or {@link #FINISHED}
 * @param rejected text typed there that its field could not take
 */
record ReleasedDraft<T>(ExampleRun<T> run, String id, String step, Map<String, String> rejected) {
  static final String FINISHED = "";
  static final Actor OWNER = Actor.of("ada");
  static final Instant WRITTEN = Instant.parse("2026-01-15T09:00:00Z");

  static final List<ReleasedDraft<?>> ALL =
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
