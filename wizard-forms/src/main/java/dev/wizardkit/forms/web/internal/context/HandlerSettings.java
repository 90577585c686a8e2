package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.internal.RequestBinders;
import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.identity.CrossSiteCheck;
import dev.wizardkit.forms.web.internal.text.Languages;
import org.jspecify.annotations.Nullable;

/** A handler's settings. */
public record HandlerSettings<T>(
    WizardSessions<T> sessions,
    EntrySettings<T> entry,
    Binder binder,
    RequestBinders requestBinders,
    Languages languages,
    CrossSiteCheck crossSite,
    @Nullable String completedUrl,
    BodyLimits limits) {

  public WizardDefinition<T> definition() {
    return sessions.definition();
  }
}
