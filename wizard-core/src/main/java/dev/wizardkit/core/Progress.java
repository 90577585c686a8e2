package dev.wizardkit.core;

/**
 * How far a session is along today's route.
 *
 * @param position the current step's place on the route, from 1
 * @param total the number of steps on the route
 * @param percent the share of the route that lies behind the current step; 100 only when completed
 */
public record Progress(int position, int total, int percent) {}
