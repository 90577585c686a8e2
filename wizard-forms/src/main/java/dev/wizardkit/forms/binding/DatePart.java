package dev.wizardkit.forms.binding;

/**
 * One box of a date that is asked for in parts.
 *
 * @param name {@code day}, {@code month} or {@code year}; its text is given under the field's path,
 *     a dot and this name
 * @param label what to call it
 * @param text what it holds: as typed, if the date was rejected
 * @param invalid whether the field's error is about this part, or about the whole date
 */
public record DatePart(String name, String label, String text, boolean invalid) {}
