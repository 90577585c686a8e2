/** The {@code wizardkit.*} properties and their checks. Uses no other package of the starter. */
@NullMarked
package dev.wizardkit.spring.internal.settings;

import org.jspecify.annotations.NullMarked;
