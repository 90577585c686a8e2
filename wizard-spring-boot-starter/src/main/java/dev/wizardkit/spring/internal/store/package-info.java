/** Chooses the stores of drafts and files, and sweeps them. Uses only the settings. */
@NullMarked
package dev.wizardkit.spring.internal.store;

import org.jspecify.annotations.NullMarked;
