/** A wizard at the terminal. */
@NullMarked
package dev.wizardkit.examples.console;

import org.jspecify.annotations.NullMarked;
