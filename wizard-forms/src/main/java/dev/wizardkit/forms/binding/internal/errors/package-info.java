/**
 * Finds the rule behind an error's message, and words it for the person who has to mend it. It may
 * use describe, text and wording.
 */
@NullMarked
package dev.wizardkit.forms.binding.internal.errors;

import org.jspecify.annotations.NullMarked;
