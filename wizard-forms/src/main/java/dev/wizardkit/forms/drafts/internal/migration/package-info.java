/** The built-in migrations, as edits of a document's tree. They may use {@code mapping}. */
@NullMarked
package dev.wizardkit.forms.drafts.internal.migration;

import org.jspecify.annotations.NullMarked;
