/** The commands that look after the example wizards' stored drafts. */
@NullMarked
package dev.wizardkit.examples.drafts;

import org.jspecify.annotations.NullMarked;
