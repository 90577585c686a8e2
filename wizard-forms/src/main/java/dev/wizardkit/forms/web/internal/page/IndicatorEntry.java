package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.StepStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step in the step indicator, or a sub-wizard with its steps. */
public record IndicatorEntry(
    String title, StepStatus status, @Nullable String action, List<IndicatorEntry> steps) {}
