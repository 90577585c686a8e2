package dev.wizardkit.examples.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Serves one of this package's resources. */
final class StaticPage extends HttpServlet {
  private final String content;
  private final String type;

  StaticPage(String resource, String type) {
    this.content = text(resource);
    this.type = type;
  }

  static String text(String resource) {
    try (InputStream in =
        requireNonNull(StaticPage.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void doGet(HttpServletRequest http, HttpServletResponse response) throws IOException {
    response.setContentType(type + ";charset=utf-8");
    response.setHeader("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
    response.getWriter().write(content);
  }
}
