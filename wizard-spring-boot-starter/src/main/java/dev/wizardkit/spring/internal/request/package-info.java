/** Hands what Spring knows of a request on to the handler. Uses only the settings. */
@NullMarked
package dev.wizardkit.spring.internal.request;

import org.jspecify.annotations.NullMarked;
