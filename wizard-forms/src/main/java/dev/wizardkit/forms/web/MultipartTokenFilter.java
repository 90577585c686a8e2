package dev.wizardkit.forms.web;

import dev.wizardkit.forms.web.internal.body.PeekedRequest;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/**
 * Lets a CSRF filter find its token in a form with files, without the container reading the files.
 * The fields before the first file, in the body's first 64 KiB, become the request's parameters.
 * Map it to the paths of {@link WizardServlet}s alone, before the CSRF filter: behind it, {@code
 * getParts()} does not work. Thread-safe.
 */
@SuppressWarnings("exports") // Were it transitive, desktop modules would need the servlet API too.
public final class MultipartTokenFilter implements Filter {

  /** A filter, which needs no settings. */
  public MultipartTokenFilter() {}

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    chain.doFilter(
        request instanceof HttpServletRequest http ? PeekedRequest.of(http) : request, response);
  }
}
