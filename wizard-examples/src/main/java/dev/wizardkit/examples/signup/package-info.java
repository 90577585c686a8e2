/** The sign-up wizard, which the console, the web pages and the desktop window share. */
@NullMarked
package dev.wizardkit.examples.signup;

import org.jspecify.annotations.NullMarked;
