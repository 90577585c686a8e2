/**
 * A handler's settings, and what one request makes of them: the actor, the locale and the
 * addresses. It may touch {@code identity}, {@code body}, {@code text} and {@code http}.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.context;

import org.jspecify.annotations.NullMarked;
