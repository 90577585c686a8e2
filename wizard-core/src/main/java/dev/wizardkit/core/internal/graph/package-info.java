/**
 * A built definition: its steps, the ways between them, who owns which field, and the checks of
 * {@code build()}. It knows no session, and may use {@code data}.
 */
@NullMarked
package dev.wizardkit.core.internal.graph;

import org.jspecify.annotations.NullMarked;
