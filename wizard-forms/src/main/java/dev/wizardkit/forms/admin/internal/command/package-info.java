/**
 * The command line of {@code DraftTools}: options, questions and printing. It does its work through
 * {@code WizardAdmin} and {@code StoreAdmin}, and is the only package that reads picocli's options.
 */
@NullMarked
package dev.wizardkit.forms.admin.internal.command;

import org.jspecify.annotations.NullMarked;
