package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The wizard that most tests of drafts share. */
final class Orders {
  static final Actor ADA = Actor.of("ada");
  static final Actor BOB = Actor.of("bob");

  record Order(String name, String card, List<Upload> receipts) {}

  private Orders() {}

  /** Three steps: name, card and review. */
  static WizardDefinition.Builder<Order> wizard() {
    return WizardDefinition.createLinearWizard("order", Order.class)
        .step("name", s -> s.fields("name", "receipts").required("name"))
        .step("card", s -> s.fields("card"))
        .step("review");
  }

  static Function<Wizard<Order>, Outcome> set(String field, Object value) {
    return wizard -> wizard.actions().updateField(field, value);
  }

  static Function<Wizard<Order>, Outcome> next(String field, Object value) {
    return wizard -> {
      wizard.actions().updateField(field, value);
      return next(wizard);
    };
  }

  static Outcome next(Wizard<?> wizard) {
    return wizard.navigation().goNext().join();
  }

  /** Runs a command as Ada, on the revision of the given result. */
  static <T> DraftResult<T> run(
      WizardSessions<T> sessions, DraftResult<T> draft, Function<Wizard<T>, Outcome> command) {
    return sessions.run(ADA, draft.id(), draft.revision(), command);
  }

  static DraftResult<Order> onCard(WizardSessions<Order> sessions) {
    return run(sessions, sessions.create(ADA), next("name", "Ada"));
  }

  static DraftResult<Order> onReview(WizardSessions<Order> sessions) {
    return run(sessions, onCard(sessions), next("card", "4111-1111"));
  }

  static StoredDraft stored(WizardSessions<?> sessions, String id) {
    return sessions.settings().store().load(key(sessions, id)).orElseThrow();
  }

  static DraftKey key(WizardSessions<?> sessions, String id) {
    return new DraftKey(DraftKey.DEFAULT_TENANT, sessions.definition().id(), id);
  }

  static SecretKey aesKey(int filler) {
    byte[] bytes = new byte[32];
    Arrays.fill(bytes, (byte) filler);
    return new SecretKeySpec(bytes, "AES");
  }
}
