/** What the tools for stored drafts need of the drafts package, and applications do not. */
@NullMarked
package dev.wizardkit.forms.drafts.internal;

import org.jspecify.annotations.NullMarked;
