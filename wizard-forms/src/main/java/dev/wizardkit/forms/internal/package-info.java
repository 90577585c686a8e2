/** What the packages of wizard-forms share. Not for users. */
@NullMarked
package dev.wizardkit.forms.internal;

import org.jspecify.annotations.NullMarked;
