/**
 * Renders a page with Mustache, and serves the stylesheet and the script. It may touch {@code
 * control} and what that may.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.template;

import org.jspecify.annotations.NullMarked;
