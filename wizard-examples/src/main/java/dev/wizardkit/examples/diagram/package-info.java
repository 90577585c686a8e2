/** The command that draws the example wizards. */
@NullMarked
package dev.wizardkit.examples.diagram;

import org.jspecify.annotations.NullMarked;
