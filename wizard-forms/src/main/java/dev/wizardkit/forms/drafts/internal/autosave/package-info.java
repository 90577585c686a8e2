/** Decides when a long-lived wizard is saved. It uses only the core. */
@NullMarked
package dev.wizardkit.forms.drafts.internal.autosave;

import org.jspecify.annotations.NullMarked;
