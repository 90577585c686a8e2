package dev.wizardkit.forms.web.internal.http;

import java.util.List;
import java.util.Map;

/** A form as a framework or the container has read it. */
public record ParsedForm(Map<String, List<String>> fields, List<IncomingFile> files) {}
