package dev.wizardkit.examples.web;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.approval.ApprovalWizard;
import dev.wizardkit.examples.benefit.BenefitWizard;
import dev.wizardkit.examples.checkout.CheckoutWizard;
import dev.wizardkit.examples.claim.ClaimWizard;
import dev.wizardkit.examples.household.HouseholdWizard;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.examples.storage.Storage;
import dev.wizardkit.forms.drafts.AccessPolicy;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.component.LifeCycle;

/** Embedded Jetty with each example under {@code /NAME} and {@code /api/NAME}. */
final class ExampleServer implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(ExampleServer.class.getName());

  /** Held here because a logger that nobody refers to forgets its level. */
  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  private final Server jetty = new Server();
  private final ServerConnector connector = new ServerConnector(jetty);
  private final ServletContextHandler context = new ServletContextHandler();
  private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor();
  private final List<WizardSessions<?>> all = new ArrayList<>();
  private final Storage storage;
  private final Clock clock;

  ExampleServer(Storage storage, int port, Clock clock) throws Exception {
    JETTY_LOG.setLevel(Level.WARNING);
    this.storage = storage;
    this.clock = clock;
    mount(
        "signup",
        handler(SignupWizard.DEFINITION, AccessPolicy.ownerOnly()).binder(SignupWizard.BINDER));
    mount(
        "checkout",
        handler(CheckoutWizard.DEFINITION, CheckoutWizard.ACCESS).binder(CheckoutWizard.BINDER));
    mount(
        "claim",
        handler(ClaimWizard.DEFINITION, AccessPolicy.ownerOnly()).binder(ClaimWizard.BINDER));
    mount(
        "household",
        handler(HouseholdWizard.DEFINITION, AccessPolicy.ownerOnly())
            .binder(HouseholdWizard.BINDER));
    mount(
        "benefit",
        handler(BenefitWizard.DEFINITION, AccessPolicy.ownerOnly())
            .binder(BenefitWizard.BINDER)
            .languages(Locale.UK, Locale.GERMAN)
            .resumeLinks(Duration.ofDays(7), (draft, link) -> print(link)));
    mount(
        "approval",
        handler(ApprovalWizard.DEFINITION, ApprovalWizard.ACCESS)
            .binder(ApprovalWizard.BINDER)
            .template("header", StaticPage.text("demo-header.mustache"))
            .stylesheet("/demo.css"),
        DemoRoles::apply);
    context.addServlet(new DemoRoles(), "/demo-role");
    context.addServlet(new StaticPage("index.html", "text/html"), "");
    context.addServlet(new StaticPage("demo.css", "text/css"), "/demo.css");

    connector.setHost("127.0.0.1");
    connector.setPort(port);
    jetty.addConnector(connector);
    jetty.setHandler(context);
    ErrorHandler errors = new ErrorHandler();
    errors.setShowStacks(false);
    jetty.setErrorHandler(errors);
    jetty.start();
    var unused = sweeper.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.MINUTES);
  }

  private <T> WizardHandler.Builder<T> handler(WizardDefinition<T> wizard, AccessPolicy<T> access) {
    DraftFormat<T> format = DraftFormat.builder(wizard).keys(storage.key()).build();
    WizardSessions<T> sessions =
        WizardSessions.builder(format, storage.drafts())
            .files(storage.files())
            .access(access)
            .clock(clock)
            .build();
    all.add(sessions);
    return WizardHandler.builder(sessions);
  }

  private void mount(String name, WizardHandler.Builder<?> builder) {
    mount(name, builder, (http, request) -> {});
  }

  private void mount(
      String name,
      WizardHandler.Builder<?> builder,
      BiConsumer<HttpServletRequest, WebRequest.Builder> customizer) {
    WizardHandler handler = builder.build();
    context.addServlet(WizardServlet.pages(handler).customize(customizer), "/" + name + "/*");
    context.addServlet(WizardServlet.api(handler).customize(customizer), "/api/" + name + "/*");
  }

  /** Stands in for a mail to the applicant. */
  private boolean print(String resumeLink) {
    System.out.println("To carry on with the application, open " + url() + resumeLink);
    return true;
  }

  private void sweep() {
    try {
      all.forEach(WizardSessions::sweep);
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.WARNING, "A sweep failed; the next is in a minute", e);
    }
  }

  int port() {
    return connector.getLocalPort();
  }

  String url() {
    return "http://127.0.0.1:" + port();
  }

  void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public void close() {
    sweeper.shutdownNow();
    LifeCycle.stop(jetty);
  }
}
