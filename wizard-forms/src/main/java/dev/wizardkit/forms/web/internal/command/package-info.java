/**
 * What pages and JSON alike do with a draft: actions, uploads and downloads. Edits reach the
 * sessions from here. It may touch {@code context} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.command;

import org.jspecify.annotations.NullMarked;
