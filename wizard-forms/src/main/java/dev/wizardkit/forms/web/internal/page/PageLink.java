package dev.wizardkit.forms.web.internal.page;

/** A link. */
public record PageLink(String url, String label) {}
