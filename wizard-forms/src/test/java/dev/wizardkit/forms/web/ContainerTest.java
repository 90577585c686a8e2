package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.wizardkit.forms.web.Client.Reply;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Writer;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** What filters and dispatchers do to a request before the servlet gets it. */
class ContainerTest extends Served {
  private void serveBehind(Filter filter) {
    WizardHandler handler = WizardHandler.of(sessions);
    serve(
        new Host(
            context -> {
              context.addServlet(WizardServlet.pages(handler), "/trip/*");
              context.addServlet(WizardServlet.api(handler), "/api/trip/*");
              context.addFilter(filter, "/*", EnumSet.of(DispatcherType.REQUEST));
            }));
  }

  @Test
  void aFormThatAFilterReadAsLatin1IsNotGarbled() {
    serveBehind(
        (request, response, chain) -> {
          request.setCharacterEncoding(ISO_8859_1.name());
          assertThat(request.getParameter("absent")).isNull();
          chain.doFilter(request, response);
        });
    client.start().press("next", "name", "Zoë 李");
    assertThat(data().name()).isEqualTo("Zoë 李");
  }

  @Test
  void theQueryGivesNoAnswersWhenAFilterHasReadTheForm() {
    serveBehind(
        (request, response, chain) -> {
          assertThat(request.getParameter("absent")).isNull();
          chain.doFilter(request, response);
        });
    Reply who = client.start();
    who.pressAt(who.formUrl() + "&nights=9&name=Eve", "next", "name", "Ada");
    assertThat(data().name()).isEqualTo("Ada");
    assertThat(data().nights()).isNull();
  }

  @Test
  void aBodyThatAFilterUsedUpIsNotTakenAsBlank() {
    serveBehind(
        (request, response, chain) -> {
          request.getReader().transferTo(Writer.nullWriter());
          chain.doFilter(request, response);
        });
    assertThat(client.start().press("next", "name", "Ada").body).contains("a filter");
    assertThat(client.json("/app/api/trip", "{}").body).contains("a filter");
    assertThat(drafts()).isEmpty();
  }

  @Test
  void aForwardLeadsOnUnderTheServletsOwnMapping() {
    serveBehind(
        (request, response, chain) -> {
          if (((HttpServletRequest) request).getServletPath().equals("/book")) {
            request.getRequestDispatcher("/trip").forward(request, response);
          } else {
            chain.doFilter(request, response);
          }
        });
    assertThat(client.get("/app/book").until("Plan").path()).startsWith("/app/trip/");
  }

  @Test
  void aMountMatchesWholeSegments() {
    HttpServletRequest http = mock();
    when(http.getServletPath()).thenReturn("/trips");
    assertThatThrownBy(() -> WizardServlet.request(http, "/trip"))
        .hasMessageContaining("not under /trip");
  }
}
