/**
 * The JSON API: its addresses, bodies, views and schemas. It knows no page, and may touch {@code
 * command} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.api;

import org.jspecify.annotations.NullMarked;
