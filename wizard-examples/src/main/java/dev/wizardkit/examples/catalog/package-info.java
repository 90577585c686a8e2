/** The list of the example wizards, from which the commands take theirs. */
@NullMarked
package dev.wizardkit.examples.catalog;

import org.jspecify.annotations.NullMarked;
