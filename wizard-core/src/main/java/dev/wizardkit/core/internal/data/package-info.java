/**
 * The one model of the user's types, for the engine and for wizard-forms: paths, properties,
 * generic types, and reading, writing, copying and comparing. It uses no other package.
 *
 * <p>{@code Shape} says which classes have properties and how to build one, {@code Types} what a
 * declared type holds, {@code PathAccess} how a path leads into a value, and {@code Members} which
 * fields are state. A further kind of class or container belongs in these four.
 */
@NullMarked
package dev.wizardkit.core.internal.data;

import org.jspecify.annotations.NullMarked;
