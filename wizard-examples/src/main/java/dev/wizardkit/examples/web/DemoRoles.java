package dev.wizardkit.examples.web;

import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.web.WebRequest;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lets one visitor play the author and the approver. For the demo only: a real application takes
 * roles from its sign-in, never from a cookie that the user sets.
 */
final class DemoRoles extends HttpServlet {
  private static final String COOKIE = "demo-role";
  private static final Pattern OWN_PAGE = Pattern.compile("/approval(/[\\w.]+)*");

  static void apply(HttpServletRequest http, WebRequest.Builder request) {
    Cookie[] cookies = Objects.requireNonNullElse(http.getCookies(), new Cookie[0]);
    boolean approver =
        Stream.of(cookies)
            .anyMatch(
                c -> c.getName().equals(COOKIE) && c.getValue().equals(ApprovalWizard.APPROVER));
    request.attribute("approver", approver);
    if (approver) {
      request.actor(
          visitor -> Actor.of("approver-" + visitor.name()).withRoles(ApprovalWizard.APPROVER));
    }
  }

  @Override
  protected void doPost(HttpServletRequest http, HttpServletResponse response) {
    boolean approver = ApprovalWizard.APPROVER.equals(http.getParameter("role"));
    Cookie cookie = new Cookie(COOKIE, approver ? ApprovalWizard.APPROVER : "author");
    cookie.setHttpOnly(true);
    cookie.setAttribute("SameSite", "Lax");
    response.addCookie(cookie);
    Matcher page = OWN_PAGE.matcher(Objects.toString(http.getParameter("page"), ""));
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", page.lookingAt() ? page.group() : "/approval");
  }
}
