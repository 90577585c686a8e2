/**
 * JSON that needs no definition, the spelling of stored values, and text made fit for a report. It
 * uses no other package of admin.
 */
@NullMarked
package dev.wizardkit.forms.admin.internal.text;

import org.jspecify.annotations.NullMarked;
