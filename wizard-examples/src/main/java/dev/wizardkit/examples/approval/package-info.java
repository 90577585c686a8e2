/** A purchase request that an author writes and an approver decides, made from the preset. */
@NullMarked
package dev.wizardkit.examples.approval;

import org.jspecify.annotations.NullMarked;
