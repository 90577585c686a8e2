package dev.wizardkit.forms.binding;

/**
 * One of a field's errors, worded for the person who has to mend it.
 *
 * @param atField for beside the control, such as "Enter 18 or more"
 * @param inSummary for a list away from the control, such as "Age (Guest 2): Enter 18 or more"
 */
public record ErrorText(String atField, String inSummary) {}
