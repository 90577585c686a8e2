/** Plugins for logging and analytics. Neither passes on a field's value. */
@NullMarked
package dev.wizardkit.core.plugin;

import org.jspecify.annotations.NullMarked;
