package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.Page;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The code in docs/web.md. */
class WebPageTest {
  private final WizardDefinition<Signup> definition = SignupWizard.DEFINITION;
  private final Binder labels = SignupWizard.BINDER;
  private final Server server = new Server();
  private final ServletContextHandler context = new ServletContextHandler();
  private final LocalConnector connector = new LocalConnector(server);

  @AfterEach
  void stop() throws Exception {
    server.stop();
  }

  private String get(String path) throws Exception {
    if (!server.isStarted()) {
      server.addConnector(connector);
      server.setHandler(context);
      server.start();
    }
    return connector.getResponse("GET " + path + "?run=" + "0".repeat(32) + " HTTP/1.0\r\n\r\n");
  }

  private static String tenantOf(HttpServletRequest http) {
    return http.getServerName();
  }

  @Test
  void servesPagesAndJson() throws Exception {
    WizardSessions<Signup> sessions = WizardSessions.of(definition, DraftStore.inMemory());
    WizardHandler handler = WizardHandler.builder(sessions).binder(labels).build();
    context.addServlet(WizardServlet.pages(handler), "/signup/*");
    context.addServlet(WizardServlet.api(handler), "/api/signup/*");
    WizardServlet pages =
        WizardServlet.pages(handler)
            .customize(
                (http, request) ->
                    request.actor(actor -> actor.inTenant(tenantOf(http))).locale(Locale.GERMANY));
    context.addServlet(pages, "/anmeldung/*");

    assertThat(get("/signup")).contains("<h1>Your account</h1>");
    assertThat(get("/api/signup")).endsWith("{\"drafts\":[]}");
    assertThat(get("/anmeldung")).contains("Weiter");
  }

  @Test
  void aControllerRendersTheViewModel() throws Exception {
    WizardHandler handler = WizardHandler.of(WizardSessions.of(definition, DraftStore.inMemory()));
    context.addServlet(
        new HttpServlet() {
          @Override
          protected void service(HttpServletRequest http, HttpServletResponse response)
              throws IOException {
            Map<String, Page> model = new HashMap<>();
            if (control(handler, http, response, model) != null) {
              response.getWriter().write("Mine: " + model.get("page").title());
            }
          }
        },
        "/");
    assertThat(get("/signup")).contains("no-store").endsWith("Mine: Your account");
    assertThat(get("/signup/_assets/wizard.css")).contains("--wk-accent");
  }

  private static String control(
      WizardHandler handler,
      HttpServletRequest http,
      HttpServletResponse response,
      Map<String, Page> model)
      throws IOException {
    WebResponse answer = handler.pages(WizardServlet.request(http, "/signup").build());
    if (answer.page().isEmpty()) {
      WizardServlet.send(answer, response); // a redirect or a download
      return null;
    }
    WizardServlet.sendHeaders(answer, response);
    model.put("page", answer.page().get());
    return "wizard";
  }
}
