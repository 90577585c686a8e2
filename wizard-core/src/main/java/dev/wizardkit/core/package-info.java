/**
 * Describe a multi-step form as a {@link dev.wizardkit.core.WizardDefinition} and run it as a
 * {@link dev.wizardkit.core.Wizard}.
 */
@NullMarked
package dev.wizardkit.core;

import org.jspecify.annotations.NullMarked;
