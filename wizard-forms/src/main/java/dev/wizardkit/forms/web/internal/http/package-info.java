/**
 * A request and a response as plain values, addresses, and the problems that end a request. It
 * touches no other package of the web view.
 */
@NullMarked
package dev.wizardkit.forms.web.internal.http;

import org.jspecify.annotations.NullMarked;
