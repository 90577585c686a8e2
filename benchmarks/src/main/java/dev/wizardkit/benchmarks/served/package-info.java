/** What a step costs when it is served as a page: beside the peers, and under load. */
@NullMarked
package dev.wizardkit.benchmarks.served;

import org.jspecify.annotations.NullMarked;
