/**
 * What a page holds, whoever renders it: texts, buttons, links, hidden fields and the step
 * indicator. It changes no draft, and may touch {@code command} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.page;

import org.jspecify.annotations.NullMarked;
