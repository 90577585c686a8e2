/**
 * The one model of the user's types, for the engine and for wizard-forms: paths, properties,
 * generic types, and reading, writing, copying and comparing. It uses no other package.
 *
 * <p>{@code Shape} says which classes have properties, with {@code ClassProperties} and {@code
 * Creator} for those that are no records. {@code Types} says what a declared type holds, {@code
 * Containers} how to open and make one that holds others, {@code PathAccess} how a path leads into
 * a value, and {@code Members} which fields are state. A further kind of class or container belongs
 * in these.
 */
@NullMarked
package dev.wizardkit.core.internal.data;

import org.jspecify.annotations.NullMarked;
