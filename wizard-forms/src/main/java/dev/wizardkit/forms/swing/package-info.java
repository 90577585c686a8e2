/**
 * Shows a wizard in Swing, as a panel or a modal dialog. Start at {@link
 * dev.wizardkit.forms.swing.WizardPanel}.
 */
@NullMarked
package dev.wizardkit.forms.swing;

import org.jspecify.annotations.NullMarked;
