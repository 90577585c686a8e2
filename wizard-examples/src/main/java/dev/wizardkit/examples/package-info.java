/** Runnable applications, written as a user of the library would write them. */
@NullMarked
package dev.wizardkit.examples;

import org.jspecify.annotations.NullMarked;
