/**
 * Two-way bindings between controls and fields, and the way of typed text to the session. A new
 * kind of Swing control is read and written here. It may use {@code session} and {@code widget}.
 */
@NullMarked
package dev.wizardkit.forms.swing.internal.input;

import org.jspecify.annotations.NullMarked;
