/**
 * The way out to another site and back, for pages and JSON alike. It calls the application's
 * detours, and leaves the response to its caller.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.detour;

import org.jspecify.annotations.NullMarked;
