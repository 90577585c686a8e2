/**
 * A wizard as accessible pages and as a JSON API. Make a {@link
 * dev.wizardkit.forms.web.WizardHandler}, which knows no framework, and mount it with {@link
 * dev.wizardkit.forms.web.WizardServlet} or call it from a controller.
 */
@NullMarked
package dev.wizardkit.forms.web;

import org.jspecify.annotations.NullMarked;
