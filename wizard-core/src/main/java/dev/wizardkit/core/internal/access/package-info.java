/** What wizard-forms may ask of the public types, and users may not. It uses those types alone. */
@NullMarked
package dev.wizardkit.core.internal.access;

import org.jspecify.annotations.NullMarked;
