/** Runs the draft tools from an application's command line. Uses only the public API. */
@NullMarked
package dev.wizardkit.spring.internal.tools;

import org.jspecify.annotations.NullMarked;
