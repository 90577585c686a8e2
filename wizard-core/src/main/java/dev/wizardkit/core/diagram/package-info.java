/** Definitions as Mermaid flowcharts and XState machines. */
@NullMarked
package dev.wizardkit.core.diagram;

import org.jspecify.annotations.NullMarked;
