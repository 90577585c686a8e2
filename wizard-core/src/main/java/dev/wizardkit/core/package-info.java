/** Describe a multi-step form as a {@code WizardDefinition} and run it as a {@code Wizard}. */
@NullMarked
package dev.wizardkit.core;

import org.jspecify.annotations.NullMarked;
