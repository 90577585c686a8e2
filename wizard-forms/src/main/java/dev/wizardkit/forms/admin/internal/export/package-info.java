/** Reads the lines of an export. It may use {@code text}. */
@NullMarked
package dev.wizardkit.forms.admin.internal.export;

import org.jspecify.annotations.NullMarked;
