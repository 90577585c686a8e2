/** Reads, updates, copies and compares records, JavaBeans and maps. Not for users. */
@NullMarked
package dev.wizardkit.core.internal.data;

import org.jspecify.annotations.NullMarked;
