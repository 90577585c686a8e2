package dev.wizardkit.benchmarks;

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

  /** Stops the nodes, and gives the sum of their completions. */
  int stop() throws IOException {
    int completions = 0;
    for (Process node : nodes) {
      node.getOutputStream().close();
      completions += Integer.parseInt(node.inputReader(UTF_8).readLine());
    }
    return completions;
  }

  @Override
  public void close() {
    nodes.forEach(Process::destroy);
  }
}
