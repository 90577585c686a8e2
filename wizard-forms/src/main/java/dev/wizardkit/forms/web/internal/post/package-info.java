/**
 * Applies a posted page to its draft, and chooses what the browser sees next, which may be another
 * site. It may touch {@code control} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.post;

import org.jspecify.annotations.NullMarked;
