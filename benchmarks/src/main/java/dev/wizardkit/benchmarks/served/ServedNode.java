package dev.wizardkit.benchmarks.served;

import com.zaxxer.hikari.HikariDataSource;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import dev.wizardkit.forms.web.WizardServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One server of {@link ServedLoad}, in a JVM of its own. It prints its address, and then answers
 * each line of its input with the number of whole completions and the bytes of its live heap.
 */
final class ServedNode {
  static final String MOUNT = "/form";
  static final String STATEMENTS = "Sql-Statements";

  private ServedNode() {}

  public static void main(String[] args) throws Exception {
    AtomicInteger completions = new AtomicInteger();
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(args[0]);
      WizardHandler handler =
          Wizards.handler(
              Wizards.linear(TenSteps.class)
                  .onComplete((answers, ctx) -> completions.addAndGet(isWhole(answers) ? 1 : 0)),
              DraftStore.jdbc(StatementCounter.around(pool)));
      try (LoopbackTomcat tomcat =
          new LoopbackTomcat(200, Map.of(MOUNT + "/*", new Pages(handler)))) {
        System.out.println(tomcat.url());
        while (System.in.read() >= 0) {
          System.gc();
          System.out.println(
              completions.get()
                  + " "
                  + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
      }
    }
  }

  /** Whether each field has what one and the same {@link Browser} typed into it. */
  private static boolean isWhole(TenSteps answers) {
    String ofUser = answers.f0().substring("f0".length());
    StringJoiner typed = new StringJoiner(", ", "TenSteps[", "]");
    for (int i = 0; i < 20; i++) {
      typed.add("f" + i + "=f" + i + ofUser);
    }
    return answers.toString().equals(typed.toString());
  }

  private static final class Pages extends HttpServlet {
    private final WizardHandler handler;

    Pages(WizardHandler handler) {
      this.handler = handler;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      WebResponse answer = handler.pages(WizardServlet.request(request, MOUNT).build());
      response.setIntHeader(STATEMENTS, StatementCounter.take());
      WizardServlet.send(answer, response);
    }
  }
}
