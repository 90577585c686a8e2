package dev.wizardkit.forms.admin.internal.command;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * What the commands work on.
 *
 * @param wizards the ids that {@code --wizard} takes
 * @param samples the generators of answers for {@code seed}, by the wizard's id
 */
public record ToolSettings(
    List<String> wizards, StoreOpener opener, Map<String, Function<RandomGenerator, ?>> samples) {}
