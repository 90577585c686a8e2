/**
 * The wizard behind a panel, its wording, and the threads on which its commands and its calls to
 * stores run. It shows nothing, and may use {@code widget}.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.session;

import org.jspecify.annotations.NullMarked;
