/**
 * A handler's settings, and what one request makes of them: the actor, the locale, the addresses
 * and the start of a run. It may touch {@code identity}, {@code body}, {@code text} and {@code
 * http}.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.context;

import org.jspecify.annotations.NullMarked;
