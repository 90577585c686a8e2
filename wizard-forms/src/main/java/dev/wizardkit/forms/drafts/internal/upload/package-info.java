/** The one rule by which every view takes a user's file. It touches no other internal package. */
@NullMarked
package dev.wizardkit.forms.drafts.internal.upload;

import org.jspecify.annotations.NullMarked;
