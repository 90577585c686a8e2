/**
 * The addresses of the pages, of resume links and of returns from other sites, and the page for a
 * request that went wrong. It may touch {@code post}, {@code template} and what they may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.routing;

import org.jspecify.annotations.NullMarked;
