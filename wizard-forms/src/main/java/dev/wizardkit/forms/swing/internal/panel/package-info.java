/**
 * What surrounds the step (step list, header, status line, buttons and keys), and {@code
 * PanelController}, which joins it all to the session. It may use every other internal package of
 * the view; only the public types use it.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.panel;

import org.jspecify.annotations.NullMarked;
