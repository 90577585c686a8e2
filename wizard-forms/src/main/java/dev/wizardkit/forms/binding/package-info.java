/**
 * The layer under every view: describes a step's fields, turns typed text into values and back, and
 * lists the answers for review. Start at {@link dev.wizardkit.forms.binding.Binder}.
 */
@NullMarked
package dev.wizardkit.forms.binding;

import org.jspecify.annotations.NullMarked;
