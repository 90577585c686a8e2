/** Helps to test wizards, with any test framework. */
@NullMarked
package dev.wizardkit.core.testing;

import org.jspecify.annotations.NullMarked;
