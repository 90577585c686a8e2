/**
 * The generated controls: one view for each kind of field, chosen in {@code FieldView.of}. It may
 * use {@code input}, {@code session} and {@code widget}.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.field;

import org.jspecify.annotations.NullMarked;
