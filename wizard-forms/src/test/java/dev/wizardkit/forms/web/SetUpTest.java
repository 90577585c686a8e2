package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.JdbcSchema;
import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import dev.wizardkit.forms.web.internal.body.MultipartBody;
import dev.wizardkit.forms.web.internal.identity.RandomTokens;
import dev.wizardkit.forms.web.internal.template.Assets;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublishers;
import java.security.Principal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application can change, and what it can put around the servlet. */
class SetUpTest extends Served {
  private final AtomicInteger statements = new AtomicInteger();
  private final AtomicBoolean databaseIsDown = new AtomicBoolean();

  private void serveFromADatabase() {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    JdbcSchema.create(h2);
    DraftStore jdbc = DraftStore.jdbc(watched(DataSource.class, h2));
    serve(new Host(WizardHandler.of(trips.sessions(jdbc, files))));
  }

  private <I> I watched(Class<I> type, Object real) {
    return type.cast(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("getConnection") && databaseIsDown.get()) {
                throw new SQLException("down");
              }
              statements.addAndGet(method.getName().startsWith("execute") ? 1 : 0);
              try {
                Object result = method.invoke(real, arguments);
                boolean onTheWay = result instanceof Connection || result instanceof Statement;
                return onTheWay ? watched(method.getReturnType(), result) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  @Test
  void aStepTakesTwoStatementsToPostAndOneToShow() {
    serveFromADatabase();
    Reply plan = client.start().until("Plan");
    statements.set(0);
    client.get(plan.path());
    assertThat(statements.getAndSet(0)).isEqualTo(1);
    Reply guests = plan.press("next", "plan", "FREE");
    assertThat(statements.getAndSet(0))
        .as("the post, and the page that it leads to")
        .isEqualTo(2 + 1);
    String body =
        "{\"action\":\"next\",\"revision\":" + guests.find("_revision\" value=\"(\\d+)") + "}";
    assertThat(
            client.json(guests.path().replace("/trip", "/api/trip").replace("/guests", ""), body)
                .status)
        .isEqualTo(200);
    assertThat(statements).hasValue(2);
  }

  @Test
  void whenTheDatabaseIsDownThePageHoldsWhatWasTyped() {
    serveFromADatabase();
    Reply who = client.start();
    databaseIsDown.set(true);
    Reply failed = who.press("next", "name", "Ada \"A\"", "password", "s3cret");
    assertThat(failed.status).isEqualTo(503);
    assertThat(failed.body).doesNotContain("s3cret", "SQL");
    databaseIsDown.set(false);
    assertThat(failed.press(failed.find("value=\"(\\w+)\">Try again")).value("name"))
        .isEqualTo("Ada \"A\"");
  }

  @Test
  void whenTheDatabaseIsDownThePageAlsoHoldsWhatFollowedAFile() {
    serveFromADatabase();
    Reply papers = client.start().until("Papers");
    databaseIsDown.set(true);
    String body =
        """
        --b
        Content-Disposition: form-data; name="passport"; filename="scan.pdf"

        %s
        --b
        Content-Disposition: form-data; name="remark"

        typed below the file
        --b--
        """
            .formatted("x".repeat(2_000_000))
            .replace("\n", "\r\n");
    Reply failed =
        client.send(
            "POST",
            papers.formUrl(),
            MultipartBody.TYPE + ";boundary=b",
            BodyPublishers.ofString(body));
    assertThat(failed.status).isEqualTo(503);
    assertThat(failed.body).contains("typed below the file", "choose files");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFilterMayReadTheFormAndNameTheUser(boolean containerReadsFiles) {
    Filter security =
        (request, response, chain) -> {
          HttpServletRequest http = (HttpServletRequest) request;
          assertThat(http.getMethod().equals("GET") ? "t0ken" : http.getParameter("_csrf"))
              .isEqualTo("t0ken");
          chain.doFilter(
              new HttpServletRequestWrapper(http) {
                @Override
                public Principal getUserPrincipal() {
                  return () -> "ada";
                }
              },
              response);
        };
    WizardServlet servlet =
        WizardServlet.pages(WizardHandler.of(sessions))
            .customize((http, request) -> request.csrfToken("_csrf", "t0ken"));
    serve(
        new Host(
            context -> {
              ServletHolder holder = new ServletHolder(servlet);
              if (containerReadsFiles) {
                holder
                    .getRegistration()
                    .setMultipartConfig(new MultipartConfigElement(files.toString()));
              }
              context.addServlet(holder, "/trip/*");
              context.addFilter(security, "/*", EnumSet.of(DispatcherType.REQUEST));
            }));
    client
        .start()
        .press("next", "name", "Zoë")
        .until("Papers")
        .attach("next", new Attachment("photos", "é.png", "image/png", 9));
    assertThat(drafts().get(0).owner()).isEqualTo("ada");
    assertThat(data().name()).isEqualTo("Zoë");
    assertThat(data().photos()).extracting(Upload::fileName).containsExactly("é.png");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/*"})
  void theWizardMayBeTheWholeApplication(String mapping) {
    serve(
        new Host(
            context ->
                context.addServlet(WizardServlet.pages(WizardHandler.of(sessions)), mapping)));
    assertThat(client.get("/app/").until("Plan").path()).matches("/app/\\w+/plan");
  }

  @Test
  void templatesTextsAndTheConfirmationCanBeReplaced() {
    Map<String, String> texts =
        Map.of("trip.title", "Holiday", "trip.wizardkit.web.next", "Onward");
    WizardHandler handler =
        WizardHandler.builder(sessions)
            .binder(Binder.builder().messages((key, locale) -> texts.get(key)).build())
            .template(
                "layout",
                "<b>{{wizardTitle}} {{app.user}}</b>{{#stylesheets}}[{{.}}]{{/stylesheets}}{{> step}}")
            .template("field", "({{name}}:{{label}}{{#required}}{{> star}}{{/required}})")
            .template("star", "*")
            .stylesheet("/theme.css")
            .languages(Locale.FRANCE)
            .redirectWhenCompleted("/app/trip/_assets/wizard.css")
            .build();
    serve(
        new Host(
            context ->
                context.addServlet(
                    WizardServlet.pages(handler)
                        .customize((http, request) -> request.attribute("user", "<i>")),
                    "/trip/*")));
    client.headers.put("Accept-Language", "de");
    Reply page = client.start();
    assertThat(page.body)
        .contains(
            "<b>Holiday &lt;i&gt;</b>",
            "[/theme.css]",
            "(name:Name*)(date:Date)",
            "Onward",
            "Étape 1");
    assertThat(page.until("Vérification").press("next").path()).endsWith("wizard.css");
  }

  @Test
  void aMistakeInATemplateShowsAtSetUp() {
    assertThatThrownBy(WizardHandler.builder(sessions).template("feild", "")::build)
        .hasMessageContainingAll("feild", "field");
    assertThatThrownBy(WizardHandler.builder(sessions).template("field", "{{#open}}")::build)
        .hasMessageContaining("open");
    assertThatThrownBy(WizardHandler.builder(sessions).template("step", "{{> absent}}")::build)
        .hasMessageContaining("absent");
  }

  @Test
  void theViewModelAloneIsEnoughToPostAPage() {
    WizardHandler handler = WizardHandler.of(sessions);
    String query = "run=" + RandomTokens.next();
    Page page =
        handler
            .pages(
                WebRequest.builder("GET", "/trip", "")
                    .query(query)
                    .user("ada")
                    .locale(Locale.GERMANY)
                    .build())
            .page()
            .orElseThrow();
    assertThat(page.buttons().get(0))
        .extracting(Page.Button::action, Page.Button::label, Page.Button::isPrimary)
        .containsExactly("next", "Weiter", true);
    assertThat(page.formUrl()).isEqualTo("/trip?" + query);

    Map<String, List<String>> form =
        new HashMap<>(Map.of("name", List.of("Ada"), "budget", List.of("1,5")));
    page.hiddenFields().forEach(field -> form.put(field.getKey(), List.of(field.getValue())));
    WebResponse moved =
        handler.pages(
            WebRequest.builder("POST", "/trip", "").query(query).user("ada").form(form).build());
    assertThat(moved.headers().get("Location")).endsWith("/plan");
    assertThat(data().budget()).isEqualTo(new BigDecimal("1.5"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"_de", "_fr", "_es"})
  void everyTextIsTranslated(String language) throws IOException {
    Properties english = new Properties();
    Properties other = new Properties();
    english.load(new StringReader(Assets.resource("messages.properties")));
    other.load(new StringReader(Assets.resource("messages" + language + ".properties")));
    assertThat(other.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
  }
}
