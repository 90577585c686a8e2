package dev.wizardkit.forms.admin;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.admin.Finding.Severity;
import java.util.function.Function;

/** A check of the application's own. */
record Check<T>(Severity severity, Function<Wizard<T>, ValidationResult> rule) {}
