package dev.wizardkit.benchmarks.served;

import jakarta.servlet.Servlet;
import jakarta.servlet.SessionTrackingMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.springframework.util.FileSystemUtils;

/** An embedded Tomcat on a free port of loopback. */
final class LoopbackTomcat implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger("org.apache");

  private final Path folder = Files.createTempDirectory("wizardkit-tomcat");
  private final Tomcat tomcat = new Tomcat();

  /** Takes the servlets by their mappings. */
  LoopbackTomcat(int threads, Map<String, Servlet> servlets)
      throws IOException, LifecycleException {
    LOG.setLevel(Level.SEVERE);
    tomcat.setBaseDir(folder.toString());
    tomcat.setPort(0);
    Connector connector = tomcat.getConnector();
    connector.setProperty("address", "127.0.0.1");
    connector.setProperty("maxKeepAliveRequests", "-1");
    // A thread that ended would take its costs with it.
    connector.setProperty("minSpareThreads", Integer.toString(threads));
    connector.setProperty("maxThreads", Integer.toString(threads));
    Context context = tomcat.addContext("", null);
    context.addServletContainerInitializer(
        (classes, servletContext) ->
            servletContext.setSessionTrackingModes(Set.of(SessionTrackingMode.COOKIE)),
        null);
    servlets.forEach(
        (mapping, servlet) -> {
          Tomcat.addServlet(context, mapping, servlet).addMapping(mapping);
        });
    tomcat.start();
  }

  String url() {
    return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
  }

  /** What the acceptor, the poller and the workers have used so far. */
  Cost spent() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("http-nio"))
        .map(Cost::of)
        .reduce(Cost.NONE, Cost::plus);
  }

  @Override
  public void close() throws IOException, LifecycleException {
    tomcat.stop();
    tomcat.destroy();
    FileSystemUtils.deleteRecursively(folder);
  }
}
