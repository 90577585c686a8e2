/**
 * Who is asking: the visitor's cookie, unguessable tokens, and the refusal of cross-site posts. It
 * may touch {@code text} and {@code http}.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.identity;

import org.jspecify.annotations.NullMarked;
