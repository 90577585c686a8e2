/**
 * Which control a field gets, with its ids and the values for its template. It may touch {@code
 * page} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.control;

import org.jspecify.annotations.NullMarked;
