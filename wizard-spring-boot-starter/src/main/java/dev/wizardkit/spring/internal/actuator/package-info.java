/**
 * Meters, health and the endpoint, each only if its library is there. Uses the API and the stores.
 */
@NullMarked
package dev.wizardkit.spring.internal.actuator;

import org.jspecify.annotations.NullMarked;
