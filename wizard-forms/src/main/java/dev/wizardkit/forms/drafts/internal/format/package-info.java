/**
 * Writes and reads a draft's document: progress, answers, encryption and limits. It may use {@code
 * migration}, {@code mapping} and the store's value types.
 */
@NullMarked
package dev.wizardkit.forms.drafts.internal.format;

import org.jspecify.annotations.NullMarked;
