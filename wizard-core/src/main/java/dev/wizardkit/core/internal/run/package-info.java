/**
 * The live session: commands and their phases, waiting for callbacks, timers and listeners. All
 * locks are here. It may use every other package of the engine.
 */
@NullMarked
package dev.wizardkit.core.internal.run;

import org.jspecify.annotations.NullMarked;
