/**
 * Tools for stored drafts. {@code WizardAdmin} audits, repairs, seeds and counts one wizard's;
 * {@code StoreAdmin} exports, imports and purges, and needs no definition.
 */
@NullMarked
package dev.wizardkit.forms.admin;

import org.jspecify.annotations.NullMarked;
