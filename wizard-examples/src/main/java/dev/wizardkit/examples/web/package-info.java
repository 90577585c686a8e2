/** Serves every example wizard as pages and as JSON. */
@NullMarked
package dev.wizardkit.examples.web;

import org.jspecify.annotations.NullMarked;
