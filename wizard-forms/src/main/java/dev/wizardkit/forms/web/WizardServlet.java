package dev.wizardkit.forms.web;

import dev.wizardkit.forms.web.internal.body.ContainerMultipart;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Mounts a {@link WizardHandler} in a servlet container, at a mapping such as {@code /signup/*}.
 * The principal, if there is one, owns the drafts. It needs no multipart configuration, and hands
 * Spring Security's CSRF token on to the forms. Thread-safe.
 */
@SuppressWarnings("exports") // Were it transitive, desktop modules would need the servlet API too.
public final class WizardServlet extends HttpServlet {
  private final Function<WebRequest, WebResponse> handler;
  private final BiConsumer<HttpServletRequest, WebRequest.Builder> customizer;

  private WizardServlet(
      Function<WebRequest, WebResponse> handler,
      BiConsumer<HttpServletRequest, WebRequest.Builder> customizer) {
    this.handler = handler;
    this.customizer = customizer;
  }

  /** A servlet for the pages. */
  public static WizardServlet pages(WizardHandler handler) {
    return new WizardServlet(handler::pages, (http, request) -> {});
  }

  /** A servlet for the JSON API. */
  public static WizardServlet api(WizardHandler handler) {
    return new WizardServlet(handler::api, (http, request) -> {});
  }

  /** A servlet like this one that first lets the application set tenant, roles, locale and more. */
  public WizardServlet customize(BiConsumer<HttpServletRequest, WebRequest.Builder> more) {
    return new WizardServlet(handler, customizer.andThen(more));
  }

  /**
   * Translates a request, for a controller of your own. Its headers and body are read when the
   * handler needs them, so use the result before the request ends.
   *
   * @param mount the wizard's path within the application, such as {@code /signup}
   * @throws IllegalArgumentException if the request is not under that path
   */
  public static WebRequest.Builder request(HttpServletRequest http, String mount)
      throws IOException {
    return ServletRequests.translate(http, mount);
  }

  /** Sends a whole response, for a controller of your own. */
  public static void send(WebResponse response, HttpServletResponse http) throws IOException {
    try (InputStream body = response.body()) {
      sendHeaders(response, http);
      body.transferTo(http.getOutputStream());
    }
  }

  /** Sends the status and headers alone, for a controller that renders the page itself. */
  public static void sendHeaders(WebResponse response, HttpServletResponse http) {
    http.setStatus(response.status());
    for (var header : response.headers().entrySet()) {
      if (header.getKey().equals("Set-Cookie")) {
        http.addHeader(header.getKey(), header.getValue());
      } else {
        http.setHeader(header.getKey(), header.getValue());
      }
    }
  }

  /**
   * Lets the container read a form with files if a filter asks for a parameter, as a CSRF filter
   * does. Unasked, it reads nothing, and the handler streams the body.
   */
  @Override
  public void init() {
    ContainerMultipart.allowFor(getServletContext().getServletRegistration(getServletName()));
  }

  @Override
  protected void service(HttpServletRequest http, HttpServletResponse httpResponse)
      throws IOException {
    boolean atRoot = http.getHttpServletMapping().getMappingMatch() == MappingMatch.DEFAULT;
    WebRequest.Builder request = request(http, atRoot ? "" : http.getServletPath());
    customizer.accept(http, request);
    send(handler.apply(request.build()), httpResponse);
  }
}
