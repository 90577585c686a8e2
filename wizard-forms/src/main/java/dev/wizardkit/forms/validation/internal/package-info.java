/** What validation and binding share. Not for users. */
@NullMarked
package dev.wizardkit.forms.validation.internal;

import org.jspecify.annotations.NullMarked;
