/** An insurance claim: sub-wizards, a branch, a list, uploads, dependent answers and a secret. */
@NullMarked
package dev.wizardkit.examples.claim;

import org.jspecify.annotations.NullMarked;
