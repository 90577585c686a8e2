package dev.wizardkit.forms.web;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A handler's settings. */
record Site<T>(
    WizardSessions<T> sessions,
    Function<Actor, T> initialData,
    Binder binder,
    Languages languages,
    CrossSite crossSite,
    Templates templates,
    String contentSecurityPolicy,
    @Nullable String completedUrl,
    BodyLimits limits) {

  WizardDefinition<T> definition() {
    return sessions.definition();
  }

  DraftResult<T> create(Actor owner, String id) {
    return sessions.create(owner, id, initialData.apply(owner));
  }

  Wizard<T> preview(Actor actor) {
    return sessions.preview(actor, initialData.apply(actor));
  }
}
