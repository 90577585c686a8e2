/**
 * The choice of a locale, the built-in texts, and the named values that templates and JSON are made
 * of. It touches no other package of the web view.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.text;

import org.jspecify.annotations.NullMarked;
