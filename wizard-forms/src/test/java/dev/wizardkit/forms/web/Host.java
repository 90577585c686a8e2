package dev.wizardkit.forms.web;

import dev.wizardkit.forms.drafts.store.DraftStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/** Jetty on loopback, with an application under the context path {@code /app}. */
final class Host implements AutoCloseable {
  private static final Logger JETTY_LOG = Logger.getLogger("org.eclipse.jetty");

  private final Server server;
  private final ServerConnector connector;

  Host(WizardHandler handler) {
    this(
        context -> {
          context.addServlet(WizardServlet.pages(handler), "/trip/*");
          context.addServlet(WizardServlet.api(handler), "/api/trip/*");
        });
  }

  Host(Consumer<ServletContextHandler> setUp) {
    JETTY_LOG.setLevel(Level.WARNING);
    server = new Server();
    connector = new ServerConnector(server);
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    ServletContextHandler context = new ServletContextHandler("/app");
    setUp.accept(context);
    server.setHandler(context);
    LifeCycle.start(server);
  }

  String origin() {
    return "http://127.0.0.1:" + connector.getLocalPort();
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }

  /** Serves the trips from a JVM of its own, until its input is closed. */
  public static void main(String[] args) throws IOException {
    WizardHandler handler =
        WizardHandler.of(new Trips().sessions(DraftStore.inMemory(), Path.of(args[0])));
    try (Host host = new Host(handler)) {
      System.out.println(host.origin());
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
