/**
 * Turns the user's data into JSON and back, and says where that fails. It knows nothing of
 * documents or stores, and uses no other package of drafts.
 */
@NullMarked
package dev.wizardkit.forms.drafts.internal.mapping;

import org.jspecify.annotations.NullMarked;
