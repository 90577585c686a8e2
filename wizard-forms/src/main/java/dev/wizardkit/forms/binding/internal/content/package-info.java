/** Turns an application's Markdown into safe HTML and plain text. It may use wording. */
@NullMarked
package dev.wizardkit.forms.binding.internal.content;

import org.jspecify.annotations.NullMarked;
