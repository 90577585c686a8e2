/**
 * Looks up labels, titles and messages: the application's, then the built-in ones. It uses no other
 * internal package of binding.
 */
@NullMarked
package dev.wizardkit.forms.binding.internal.wording;

import org.jspecify.annotations.NullMarked;
