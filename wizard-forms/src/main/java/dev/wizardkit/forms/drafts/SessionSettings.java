package dev.wizardkit.forms.drafts;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.internal.format.RecentDocuments;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.FileStore;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@link WizardSessions.Builder} was given, how the view that serves them reads a last page,
 * and what they saved last.
 */
record SessionSettings<T>(
    DraftFormat<T> format,
    DraftStore store,
    @Nullable FileStore files,
    AccessPolicy<T> access,
    Consumer<Wizard.Builder<T>> configuration,
    Clock clock,
    Duration expireAfter,
    Duration rememberFor,
    Duration timeout,
    Duration patience,
    AtomicReference<Consumer<Wizard<?>>> lastPageReader,
    RecentDocuments<T> recent) {

  private static final Duration LEAST_MARGIN = Duration.ofSeconds(10);

  /** Outlasts the hook's time limit, with a margin for the save and for clocks that differ. */
  Duration claimLength() {
    return timeout.plus(timeout.compareTo(LEAST_MARGIN) > 0 ? timeout : LEAST_MARGIN);
  }

  Wizard.Builder<T> configured(Wizard.Builder<T> wizard, Actor actor, Uploads uploads) {
    configuration.accept(wizard.service(DraftKey.class, uploads.draft()));
    actor.zone().ifPresent(wizard::zone);
    return wizard
        .locale(actor.locale())
        .clock(clock)
        .timeout(timeout)
        .service(Actor.class, actor)
        .service(Uploads.class, uploads);
  }

  String wizardId() {
    return format.definition().id();
  }
}
