package dev.wizardkit.benchmarks;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/**
 * One server of {@link ServedLoad}, in a JVM of its own. It prints its address, serves the
 * journey's JSON API until its input ends, and then prints how often {@code onComplete} ran.
 */
final class ServedNode {
  static final String MOUNT = "/api/journey";
  static final String STATEMENTS = "Sql-Statements";

  private ServedNode() {}

  public static void main(String[] args) throws Exception {
    AtomicInteger completions = new AtomicInteger();
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(args[0]);
      WizardDefinition<Form> definition =
          WizardKit.steps().onComplete((form, ctx) -> completions.incrementAndGet()).build();
      DraftStore store = DraftStore.jdbc(StatementCounter.around(pool));
      ServletContextHandler context = new ServletContextHandler();
      context.addServlet(
          new Api(WizardHandler.of(WizardSessions.of(definition, store))), MOUNT + "/*");
      Server jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      jetty.setHandler(context);
      jetty.start();
      System.out.println(jetty.getURI().resolve(MOUNT));
      System.in.transferTo(OutputStream.nullOutputStream());
      jetty.stop();
    }
    System.out.println(completions.get());
  }

  private static final class Api extends HttpServlet {
    private final WizardHandler handler;

    Api(WizardHandler handler) {
      this.handler = handler;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      WebResponse answer = handler.api(WizardServlet.request(request, MOUNT).build());
      response.setIntHeader(STATEMENTS, StatementCounter.take());
      WizardServlet.send(answer, response);
    }
  }
}
