package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.text.Languages;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A handler's settings. */
public record HandlerSettings<T>(
    WizardSessions<T> sessions,
    Function<Actor, T> initialData,
    Binder binder,
    Languages languages,
    CrossSiteCheck crossSite,
    @Nullable String completedUrl,
    BodyLimits limits) {

  public WizardDefinition<T> definition() {
    return sessions.definition();
  }

  public DraftResult<T> create(Actor owner, String id) {
    return sessions.create(owner, id, initialData.apply(owner));
  }

  public Wizard<T> preview(Actor actor) {
    return sessions.preview(actor, initialData.apply(actor));
  }
}
