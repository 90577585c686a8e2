/**
 * Wires WizardKit into a Spring Boot application. Each {@link dev.wizardkit.core.WizardDefinition}
 * bean is served as pages; {@link dev.wizardkit.spring.WizardCustomizer} changes how, and {@link
 * dev.wizardkit.spring.Wizards} reaches the runs.
 */
@NullMarked
package dev.wizardkit.spring;

import org.jspecify.annotations.NullMarked;
