/**
 * Works out what a posted form or a map of values changes, and hands that to the engine. It may use
 * describe, text and wording.
 */
@NullMarked
package dev.wizardkit.forms.binding.internal.apply;

import org.jspecify.annotations.NullMarked;
