package dev.wizardkit.spring.internal.request;

import dev.wizardkit.forms.web.WebRequest;
import jakarta.servlet.http.HttpServletRequest;

/** Applies to the requests of every wizard, before the application's customizers. */
public interface RequestCustomizer {
  void customize(HttpServletRequest http, WebRequest.Builder request);
}
