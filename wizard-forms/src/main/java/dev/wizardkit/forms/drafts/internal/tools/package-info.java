/**
 * What the admin package, the sweep and the pages need of the sessions, and applications do not. It
 * may use the stores.
 */
@NullMarked
package dev.wizardkit.forms.drafts.internal.tools;

import org.jspecify.annotations.NullMarked;
