/** An application for an invented household allowance: a form of the size of a public service. */
@NullMarked
package dev.wizardkit.examples.benefit;

import org.jspecify.annotations.NullMarked;
