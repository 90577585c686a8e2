package dev.wizardkit.forms.admin.internal.audit;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.admin.Finding.Severity;
import java.util.function.Function;

/** A check of the application's own. */
public record CustomCheck<T>(Severity severity, Function<Wizard<T>, ValidationResult> rule) {}
