/** Reads forms and files within the limits. It may touch {@code http}. */
@NullMarked
package dev.wizardkit.forms.web.internal.body;

import org.jspecify.annotations.NullMarked;
