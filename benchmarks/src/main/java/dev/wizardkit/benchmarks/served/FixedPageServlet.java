package dev.wizardkit.benchmarks.served;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * The container's own share: it drops each post, redirects, and sends the same 4 kB as the page.
 */
final class FixedPageServlet extends HttpServlet {
  private static final byte[] PAGE =
      ("<input type=\"text\" name=\"a\"><input type=\"text\" name=\"b\"><button name=\"go\" value=\"next\">"
              + "Thank you.".repeat(400))
          .getBytes(UTF_8);

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("text/html;charset=utf-8");
    response.getOutputStream().write(PAGE);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    request.getInputStream().readNBytes(request.getContentLength());
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", request.getRequestURI() + "x");
  }
}
