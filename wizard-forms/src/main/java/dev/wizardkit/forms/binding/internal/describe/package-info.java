/**
 * What is known of a field: where it is declared, how it binds, and where it occurs in the data. It
 * may use text and wording.
 */
@NullMarked
package dev.wizardkit.forms.binding.internal.describe;

import org.jspecify.annotations.NullMarked;
