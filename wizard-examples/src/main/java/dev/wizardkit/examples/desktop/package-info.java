/** The example wizards in a Swing dialog. */
@NullMarked
package dev.wizardkit.examples.desktop;

import org.jspecify.annotations.NullMarked;
