package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wizardkit.forms.web.internal.body.BodyLimits;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.body.MultipartBody;
import dev.wizardkit.forms.web.internal.http.HeaderValue;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.http.ParsedForm;
import dev.wizardkit.forms.web.internal.http.Problem;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.template.Assets;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a {@link WebRequest} of a servlet's, whether or not a filter has read its body. */
final class ServletRequests {
  private static final String SPRING_TOKEN = "org.springframework.security.web.csrf.CsrfToken";

  private ServletRequests() {}

  static WebRequest.Builder translate(HttpServletRequest http, String mount) throws IOException {
    String path = http.getServletPath() + Objects.toString(http.getPathInfo(), "");
    if (!(path + "/").startsWith(mount.endsWith("/") ? mount : mount + "/")) {
      throw new IllegalArgumentException("The request is not under " + mount);
    }
    Principal principal = http.getUserPrincipal();
    String base = Urls.encodePath(contextPath(http) + (mount.isEmpty() ? "/" : mount));
    List<String> sentNames = Collections.list(http.getHeaderNames());
    WebRequest.Builder request =
        WebRequest.builder(
                http.getMethod(), base, path.substring(Math.min(mount.length(), path.length())))
            .headersFrom(name -> header(http, sentNames, name))
            .query(http.getQueryString())
            .secure(http.isSecure())
            .client(http.getRemoteAddr())
            .user(principal == null ? null : principal.getName());
    addSpringToken(http, request);
    if (http.getMethod().equals("POST")) {
      addBody(http, request);
    }
    return request;
  }

  /** Goes by the listed names, since a filter's wrapper may know a header in one spelling only. */
  private static @Nullable Enumeration<String> header(
      HttpServletRequest http, List<String> sentNames, String name) {
    for (String sent : sentNames) {
      if (sent.equalsIgnoreCase(name)) {
        return http.getHeaders(sent);
      }
    }
    // HTTP/2 has no such header.
    return name.equals("host")
        ? Collections.enumeration(List.of(http.getServerName() + ":" + http.getServerPort()))
        : null;
  }

  /** It is still encoded, and may be as the client spelled it: "//" would lead to another host. */
  private static String contextPath(HttpServletRequest http) {
    String sent = http.getContextPath();
    String path = sent.contains("%") ? URLDecoder.decode(sent.replace("+", "%2B"), UTF_8) : sent;
    return path.startsWith("//") ? path.replaceFirst("^/+", "/") : path;
  }

  /** Reads nothing yet, so that the handler's limits and errors cover the whole body. */
  private static void addBody(HttpServletRequest http, WebRequest.Builder request)
      throws IOException {
    request.formIfBodyIsSpent(() -> readForm(http));
    try {
      request.body(http.getInputStream());
    } catch (IllegalStateException readerIsTaken) {
      // As good as spent.
    }
  }

  private static ParsedForm readForm(HttpServletRequest http) {
    try {
      return new ParsedForm(fields(http), files(http));
    } catch (IOException | ServletException | RuntimeException refused) {
      // Containers differ in what they throw, and a file that is too large is the usual cause.
      throw Problem.badRequest(Problem.Detail.of("container"));
    }
  }

  /** The container puts the query's parameters before the body's. They are no answers. */
  private static Map<String, List<String>> fields(HttpServletRequest http) {
    Map<String, List<String>> query =
        FormBody.ofQuery(Objects.toString(http.getQueryString(), ""), BodyLimits.NONE).fields;
    Map<String, List<String>> fields = new HashMap<>();
    for (var entry : http.getParameterMap().entrySet()) {
      int inQuery = query.getOrDefault(entry.getKey(), List.of()).size();
      fields.put(entry.getKey(), Stream.of(entry.getValue()).skip(inQuery).toList());
    }
    return fields;
  }

  private static List<IncomingFile> files(HttpServletRequest http)
      throws IOException, ServletException {
    List<IncomingFile> files = new ArrayList<>();
    if (!HeaderValue.of(Objects.toString(http.getHeader("Content-Type"), ""))
        .is(MultipartBody.TYPE)) {
      return files;
    }
    for (Part part : http.getParts()) {
      String name = part.getSubmittedFileName();
      if (name != null && !name.isEmpty()) {
        String type = Objects.toString(part.getContentType(), "");
        files.add(
            new IncomingFile(
                part.getName(),
                HeaderValue.unescapeFileName(name),
                type,
                part.getSize(),
                part::getInputStream));
      }
    }
    return files;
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
