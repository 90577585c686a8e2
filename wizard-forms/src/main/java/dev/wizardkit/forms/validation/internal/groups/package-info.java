/**
 * Which validation groups apply where: what checks and field descriptions must agree on. It reads
 * Bean Validation's metadata, and touches nothing else of this library.
 */
@NullMarked
package dev.wizardkit.forms.validation.internal.groups;

import org.jspecify.annotations.NullMarked;
