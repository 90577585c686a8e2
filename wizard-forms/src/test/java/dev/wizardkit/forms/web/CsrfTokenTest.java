package dev.wizardkit.forms.web;

import static jakarta.servlet.DispatcherType.REQUEST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A form with files behind a filter that wants its token as a parameter. */
class CsrfTokenTest extends Served {
  private static final Filter CSRF =
      (request, response, chain) -> {
        if (((HttpServletRequest) request).getMethod().equals("GET")
            || "t0ken".equals(request.getParameter("_csrf"))) {
          chain.doFilter(request, response);
        } else {
          ((HttpServletResponse) response).setStatus(403);
        }
      };

  private Reply papers(boolean peek, MultipartConfigElement own) {
    ServletHolder pages =
        new ServletHolder(
            WizardServlet.pages(WizardHandler.of(sessions))
                .customize((http, request) -> request.csrfToken("_csrf", "t0ken")));
    pages.getRegistration().setMultipartConfig(own);
    serve(
        new Host(
            context -> {
              context.addServlet(pages, "/trip/*");
              if (peek) {
                context.addFilter(new MultipartTokenFilter(), "/trip/*", EnumSet.of(REQUEST));
              }
              context.addFilter(CSRF, "/*", EnumSet.of(REQUEST));
            }));
    return client.start().until("Papers");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTokenTravelsInTheBodyAlone(boolean peek) {
    Reply page = papers(peek, null);
    assertThat(page.body).containsOnlyOnce("t0ken");
    assertThat(page.formUrl()).doesNotContain("t0ken");
    Attachment scan = new Attachment("passport", "a%22%0Ab.pdf", "application/pdf", 300_000);
    assertThat(client.multipart(page.formUrl(), List.of(), scan).status).isEqualTo(403);

    page = page.attach("next", scan, new Attachment("photos", "big.png", "image/png", 2_000_000));

    assertThat(page.errors("photos")).contains("larger than");
    assertThat(data().passport().size()).isEqualTo(300_000);
    assertThat(data().passport().fileName()).isEqualTo("a\"\nb.pdf");
  }

  @Test
  void theApplicationsOwnMultipartLimitsStay() {
    Reply page = papers(false, new MultipartConfigElement(files.toString(), 100, 10_000, 0));
    assertThat(page.attach("next", new Attachment("passport", "a.pdf", "", 500)).status)
        .isGreaterThanOrEqualTo(400);
    assertThat(data().passport()).isNull();
  }
}
