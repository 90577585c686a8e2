/** A household: a task list, members with their jobs, and rules for each row of a list. */
@NullMarked
package dev.wizardkit.examples.household;

import org.jspecify.annotations.NullMarked;
