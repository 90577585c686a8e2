/** Ready-made flows. Each gives a definition's builder, to which you add your fields and rules. */
@NullMarked
package dev.wizardkit.core.preset;

import org.jspecify.annotations.NullMarked;
