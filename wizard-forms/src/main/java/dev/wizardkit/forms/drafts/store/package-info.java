/** Where drafts and their uploaded files are kept: in memory, in a directory or in a database. */
@NullMarked
package dev.wizardkit.forms.drafts.store;

import org.jspecify.annotations.NullMarked;
