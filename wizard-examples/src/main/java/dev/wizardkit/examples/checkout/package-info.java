/** A bookshop's checkout, made from the preset. */
@NullMarked
package dev.wizardkit.examples.checkout;

import org.jspecify.annotations.NullMarked;
