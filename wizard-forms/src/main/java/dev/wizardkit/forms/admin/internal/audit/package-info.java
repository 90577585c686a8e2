/**
 * Checks one stored draft, and works out how to mend it. It writes nothing, and may use {@code
 * target}, {@code text} and the kinds of {@code Finding}.
 */
@NullMarked
package dev.wizardkit.forms.admin.internal.audit;

import org.jspecify.annotations.NullMarked;
