/**
 * What follows from a state: the one computation of the route and of the answers as they count, the
 * synchronous checks, and the target of a move. It never waits, and may use {@code state}, {@code
 * graph} and {@code data}.
 */
@NullMarked
package dev.wizardkit.core.internal.route;

import org.jspecify.annotations.NullMarked;
