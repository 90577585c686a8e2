package dev.wizardkit.forms.web;

import java.util.List;
import java.util.Map;

/** A form as a framework or the container has read it. */
record ReadForm(Map<String, List<String>> fields, List<IncomingFile> files) {}
