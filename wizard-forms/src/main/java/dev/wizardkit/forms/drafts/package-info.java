/**
 * Wizards that outlive a request, a restart or a crash: {@link
 * dev.wizardkit.forms.drafts.WizardSessions} on a server, {@link
 * dev.wizardkit.forms.drafts.Autosave} for a long-lived wizard.
 */
@NullMarked
package dev.wizardkit.forms.drafts;

import org.jspecify.annotations.NullMarked;
