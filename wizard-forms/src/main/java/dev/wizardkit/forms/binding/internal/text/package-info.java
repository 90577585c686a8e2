/**
 * Turns typed text into single values and back, by options and converters. It knows nothing of
 * steps or sessions, and uses no other internal package of binding.
 */
@NullMarked
package dev.wizardkit.forms.binding.internal.text;

import org.jspecify.annotations.NullMarked;
