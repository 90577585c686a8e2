package dev.wizardkit.forms.web;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.testing.ManualClock;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.Client.Reply;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A shop on two nodes that share a directory of drafts, and get requests in turn. */
abstract class TwoNodes {
  record Order(
      @NotBlank String name, BigDecimal amount, LocalDate day, Integer boxes, String receipt) {}

  private static final Logger LOG = Logger.getLogger("dev.wizardkit");

  @TempDir Path directory;
  final ManualClock clock = new ManualClock();
  final List<Order> completed = new CopyOnWriteArrayList<>();
  final List<String> logged = new CopyOnWriteArrayList<>();
  volatile Runnable beforeCompletion = () -> {};
  WizardSessions<Order> sessions;
  Client client;
  private Host host;

  private final Handler listener =
      new StreamHandler() {
        @Override
        public synchronized void publish(LogRecord line) {
          logged.add(new SimpleFormatter().format(line));
        }
      };

  final WizardDefinition<Order> definition =
      WizardDefinition.createLinearWizard("order", Order.class)
          .step("who", s -> s.fields("name"))
          .step("what", s -> s.fields("amount", "day").required("amount"))
          .step(
              "pay",
              s ->
                  s.fields("boxes")
                      .on("paid", "done")
                      .on("declined", "pay")
                      .after(Duration.ofDays(2), "what"))
          .step("done", s -> s.completes())
          .validateEachStep(BeanRules.ofFields())
          .onComplete(
              (order, ctx) -> {
                beforeCompletion.run();
                completed.add(order);
              })
          .build();

  /** The headers User and Tenant stand for what an application knows of a request. */
  void serve(UnaryOperator<WizardHandler.Builder<Order>> setUp) {
    List<WizardHandler> nodes = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      sessions =
          WizardSessions.builder(definition, DraftStore.directory(directory)).clock(clock).build();
      nodes.add(setUp.apply(WizardHandler.builder(sessions)).build());
    }
    AtomicInteger turn = new AtomicInteger();
    HttpServlet balancer =
        new HttpServlet() {
          @Override
          protected void service(HttpServletRequest http, HttpServletResponse response)
              throws IOException {
            String tenant = Objects.toString(http.getHeader("Tenant"), "default");
            WebRequest request =
                WizardServlet.request(http, http.getServletPath())
                    .user(http.getHeader("User"))
                    .actor(actor -> actor.inTenant(tenant))
                    .build();
            WizardHandler node = nodes.get(turn.getAndIncrement() % 2);
            WizardServlet.send(
                http.getServletPath().equals("/api") ? node.api(request) : node.pages(request),
                response);
          }
        };
    host =
        new Host(
            context -> {
              ServletHolder holder = new ServletHolder(balancer);
              context.addServlet(holder, "/order/*");
              context.addServlet(holder, "/api/*");
            });
    client = newClient();
    LOG.addHandler(listener);
    LOG.setUseParentHandlers(false);
  }

  @AfterEach
  void stop() {
    LOG.removeHandler(listener);
    LOG.setUseParentHandlers(true);
    if (host != null) {
      host.close();
    }
  }

  String origin() {
    return host.origin();
  }

  Client newClient() {
    return new Client(origin());
  }

  /** The second step of a new run. */
  Reply begin() {
    return client.get("/app/order").press("next", "name", "Ada");
  }

  List<StoredDraft> drafts() {
    return records(DraftQuery.all().ofWizard("order"));
  }

  List<StoredDraft> records(DraftQuery query) {
    try (Stream<StoredDraft> all = DraftStore.directory(directory).scan(query, damaged -> {})) {
      return all.toList();
    }
  }

  static String idOf(Reply page) {
    return page.path().split("[/?]", -1)[3];
  }

  Order dataOf(Reply page) {
    String id = idOf(page);
    StoredDraft draft =
        drafts().stream().filter(each -> each.key().id().equals(id)).findFirst().orElseThrow();
    return sessions.find(Actor.of(draft.owner()), id).wizard().state().data();
  }
}
