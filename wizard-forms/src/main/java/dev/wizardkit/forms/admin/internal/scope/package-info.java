/**
 * The drafts and files that a tool works on, and copies of their wizards. It uses only the drafts
 * package and the core.
 */
@NullMarked
package dev.wizardkit.forms.admin.internal.scope;

import org.jspecify.annotations.NullMarked;
