package dev.wizardkit.core;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stay on a step. Times are exact to the millisecond.
 *
 * @param stepId the step
 * @param entered when it was entered
 * @param left when it was left; null while the session is on it
 * @param leftBy how it was left; null while the session is on it
 */
public record Visit(
    String stepId, Instant entered, @Nullable Instant left, Move.@Nullable Cause leftBy) {}
