/** How the example commands open their stores and their key. */
@NullMarked
package dev.wizardkit.examples.storage;

import org.jspecify.annotations.NullMarked;
