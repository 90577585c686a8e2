/**
 * Jakarta Bean Validation for one step at a time: see {@link
 * dev.wizardkit.forms.validation.BeanRules}.
 */
@NullMarked
package dev.wizardkit.forms.validation;

import org.jspecify.annotations.NullMarked;
