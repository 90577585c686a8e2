/**
 * What a stored run works out from the wizard alone, and the counts of starts. It may use {@code
 * format} and {@code mapping}. The classes that create the public results stay beside them, in
 * {@code drafts}.
 */
@NullMarked
package dev.wizardkit.forms.drafts.internal.session;

import org.jspecify.annotations.NullMarked;
