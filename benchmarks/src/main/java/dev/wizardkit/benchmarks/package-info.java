/** Speed and footprint of the engine, drafts and validation, beside the peers. */
@NullMarked
package dev.wizardkit.benchmarks;

import org.jspecify.annotations.NullMarked;
