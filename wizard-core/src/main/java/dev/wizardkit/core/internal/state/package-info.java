/**
 * The immutable state of a session, and the pure functions that edit it. It may use {@code graph}
 * and {@code data}, and is given its route through {@code Router}.
 */
@NullMarked
package dev.wizardkit.core.internal.state;

import org.jspecify.annotations.NullMarked;
