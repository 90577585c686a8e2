package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.URLDecoder;
import java.security.Principal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a {@link WebRequest} of a servlet's, whether or not a filter has read its body. */
final class ServletRequests {
  private static final String SPRING_TOKEN = "org.springframework.security.web.csrf.CsrfToken";

  private ServletRequests() {}

  static WebRequest.Builder translate(HttpServletRequest http, String mount) throws IOException {
    String path = http.getServletPath() + Objects.toString(http.getPathInfo(), "");
    if (!path.startsWith(mount)) {
      throw new IllegalArgumentException("The request is not under " + mount);
    }
    Principal principal = http.getUserPrincipal();
    String base = Urls.encodePath(contextPath(http) + (mount.isEmpty() ? "/" : mount));
    WebRequest.Builder request =
        WebRequest.builder(http.getMethod(), base, path.substring(mount.length()))
            .query(http.getQueryString())
            .secure(http.isSecure())
            .user(principal == null ? null : principal.getName());
    for (String name : new HashSet<>(Collections.list(http.getHeaderNames()))) {
      Collections.list(http.getHeaders(name)).forEach(value -> request.header(name, value));
    }
    if (http.getHeader("Host") == null) {
      // HTTP/2 has no such header.
      request.header("Host", http.getServerName() + ":" + http.getServerPort());
    }
    addSpringToken(http, request);
    if (http.getMethod().equals("POST")) {
      addBody(http, request);
    }
    return request;
  }

  /** It is still encoded, and may be as the client spelled it: "//" would lead to another host. */
  private static String contextPath(HttpServletRequest http) {
    return URLDecoder.decode(http.getContextPath().replace("+", "%2B"), UTF_8)
        .replaceFirst("^/+", "/");
  }

  private static void addBody(HttpServletRequest http, WebRequest.Builder request)
      throws IOException {
    InputStream unread = unread(http);
    HeaderValue type = HeaderValue.of(Objects.toString(http.getContentType(), ""));
    if (unread != null) {
      request.body(unread);
    } else if (type.is(FormBody.URL_ENCODED) || type.is(MultipartBody.TYPE)) {
      Map<String, List<String>> fields = new HashMap<>();
      http.getParameterMap().forEach((name, values) -> fields.put(name, List.of(values)));
      request.form(fields);
      if (type.is(MultipartBody.TYPE)) {
        addParts(http, request);
      }
    }
  }

  /** Null if the body is empty, as it is after a filter has asked for a parameter. */
  private static @Nullable InputStream unread(HttpServletRequest http) throws IOException {
    PushbackInputStream body = new PushbackInputStream(http.getInputStream());
    int first = body.read();
    if (first < 0) {
      return null;
    }
    body.unread(first);
    return body;
  }

  private static void addParts(HttpServletRequest http, WebRequest.Builder request) {
    try {
      for (Part part : http.getParts()) {
        String name = part.getSubmittedFileName();
        if (name != null && !name.isEmpty()) {
          request.file(
              part.getName(), name, part.getContentType(), part.getSize(), part::getInputStream);
        }
      }
    } catch (IOException | ServletException | IllegalStateException unreadable) {
      // Without its files the form must not count, and an empty one is refused.
      request.form(Map.of());
    }
  }

  /** By reflection, so as not to depend on Spring. */
  private static void addSpringToken(HttpServletRequest http, WebRequest.Builder request) {
    Object token = http.getAttribute(SPRING_TOKEN);
    // Asking for the token starts an HTTP session, which a stylesheet does not need.
    if (token == null || http.getRequestURI().contains("/" + Assets.SEGMENT + "/")) {
      return;
    }
    try {
      Class<?> type = Class.forName(SPRING_TOKEN, false, token.getClass().getClassLoader());
      request.csrfToken(
          (String) type.getMethod("getParameterName").invoke(token),
          (String) type.getMethod("getToken").invoke(token));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Spring Security's CSRF token cannot be read", e);
    }
  }
}
