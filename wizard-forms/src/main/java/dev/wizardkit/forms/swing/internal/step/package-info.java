/**
 * What fills the middle of the panel: a step with its description, review and form, or a message in
 * its place. Whatever else a step can show belongs here. It may use {@code field} and the packages
 * below that.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.step;

import org.jspecify.annotations.NullMarked;
