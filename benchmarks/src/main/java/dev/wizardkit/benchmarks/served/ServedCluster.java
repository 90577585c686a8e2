package dev.wizardkit.benchmarks.served;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Some {@link ServedNode}s on one database. */
final class ServedCluster implements AutoCloseable {
  final List<String> urls = new ArrayList<>();
  private final List<Process> nodes = new ArrayList<>();

  void addNode(String jdbcUrl) throws IOException {
    Process node =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                ServedNode.class.getName(),
                jdbcUrl)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    nodes.add(node);
    urls.add(requireNonNull(node.inputReader(UTF_8).readLine(), "The node did not start"));
  }

  /** What a node has done since it started, and its heap after a full collection. */
  record Report(int completions, long heapBytes) {}

  List<Report> reports() throws IOException {
    List<Report> reports = new ArrayList<>();
    for (Process node : nodes) {
      node.getOutputStream().write('\n');
      node.getOutputStream().flush();
      String[] figures =
          requireNonNull(node.inputReader(UTF_8).readLine(), "The node has ended").split(" ", 2);
      reports.add(new Report(Integer.parseInt(figures[0]), Long.parseLong(figures[1])));
    }
    return reports;
  }

  /** A node ends with its input. */
  @Override
  public void close() throws IOException {
    for (Process node : nodes) {
      node.getOutputStream().close();
      node.onExit().join();
    }
  }
}
