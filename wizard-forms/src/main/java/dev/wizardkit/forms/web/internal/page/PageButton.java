package dev.wizardkit.forms.web.internal.page;

/** A submit button. */
public record PageButton(String action, String label, boolean primary) {}
