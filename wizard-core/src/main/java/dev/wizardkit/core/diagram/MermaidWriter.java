package dev.wizardkit.core.diagram;

import static java.util.stream.Collectors.joining;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.diagram.Chart.Edge;
import dev.wizardkit.core.diagram.Chart.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a chart as a flowchart. Its nodes are numbered, so a step's id is never read as syntax.
 */
final class MermaidWriter {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  /**
   * All but what is known to be plain, since labels are read for HTML, Markdown, formulas and
   * icons. Even in quotes, "direction TB" is read as a statement.
   */
  private static final Pattern SPECIAL =
      Pattern.compile("[^\\p{L}\\p{M}\\p{N} ,'?-]|(?<!\\p{L})-|(?<=direction) ");

  private record Arrow(String line, Node target) {}

  private final Chart chart;
  private final Map<Node, String> ids = new HashMap<>();
  private final StringBuilder text = new StringBuilder("flowchart TD\n  start((Start))\n");
  private int sections;

  private MermaidWriter(Chart chart) {
    this.chart = chart;
    chart.nodes().forEach(node -> ids.put(node, "n" + (ids.size() + 1)));
  }

  static String of(Chart chart) {
    return new MermaidWriter(chart).write();
  }

  private String write() {
    declare(null, "  ");
    text.append("  start --> " + ids.get(chart.start()) + "\n");
    chart.nodes().forEach(this::connect);
    return text.toString();
  }

  private void declare(@Nullable Section section, String indent) {
    for (Node node : chart.nodesIn(section)) {
      text.append(indent + ids.get(node) + shape(node) + "\n");
    }
    for (Section inner : chart.sectionsIn(section)) {
      text.append(indent + "subgraph section" + ++sections + " [" + quoted(inner.title()) + "]\n");
      declare(inner, indent + "  ");
      text.append(indent + "end\n");
    }
  }

  private static String shape(Node node) {
    return switch (node.shape) {
      case STEP ->
          "["
              + quoted(
                  node.title
                      + (node.isOptional() ? ", optional" : "")
                      + (node.step != null && node.step.isExit() ? ", exit" : "")
                      + loops(node))
              + "]";
      case GATE -> "{{" + quoted(node.title + "?") + "}}";
      case COMPLETES, END -> "([" + quoted(node.title) + "])";
      case ABORTS -> "[/" + quoted(node.title) + "\\]";
    };
  }

  /** As lines of the label, since Mermaid draws one loop on a node, and over other arrows. */
  private static String loops(Node node) {
    return node.edges.stream()
        .filter(edge -> edge.target() == node)
        .map(edge -> "\n↻ " + edge.label())
        .collect(joining());
  }

  /** Edges that would look alike share an arrow. */
  private void connect(Node from) {
    Map<Arrow, StringJoiner> labels = new LinkedHashMap<>();
    for (Edge edge : from.edges) {
      if (edge.target() == from) {
        continue;
      }
      labels
          .computeIfAbsent(
              new Arrow(line(from, edge), edge.target()), arrow -> new StringJoiner("\n"))
          .add(edge.label());
    }
    labels.forEach(
        (arrow, label) ->
            text.append("  " + ids.get(from) + " " + arrow.line())
                .append(label.length() == 0 ? "" : "|" + quoted(label.toString()) + "|")
                .append(" " + ids.get(arrow.target()) + "\n"));
  }

  private String line(Node from, Edge edge) {
    if (edge.event() != null || edge.delay() != null) {
      return edge.event() != null ? "==>" : "-.->";
    }
    // The arrows to its tasks spread sideways, and would run behind a node on the same row.
    Step<?> target = edge.target().step;
    boolean forksToTaskList =
        target != null
            && !target.tasks().isEmpty()
            && from.edges.size() > 1
            && chart.nodes().indexOf(from) < chart.nodes().indexOf(edge.target());
    return forksToTaskList ? "--->" : "-->";
  }

  private static String quoted(String label) {
    return label.isBlank()
        ? "\"#160;\""
        : LINE_BREAK
            .splitAsStream(label.strip())
            .map(line -> SPECIAL.matcher(line).replaceAll(c -> entity(c.group())))
            .collect(joining("<br>", "\"", "\""));
  }

  private static String entity(String character) {
    return "#" + character.codePointAt(0) + ";";
  }
}
