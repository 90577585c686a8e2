package dev.wizardkit.core.diagram;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A definition as the nodes and edges that every format shows. */
record Chart(List<Node> nodes, Node start) {
  enum Shape {
    STEP,
    COMPLETES,
    ABORTS,
    /** Asks whether a step or a section is enabled. */
    GATE,
    /** Where Next leads from a last step. */
    END
  }

  /** Compared by identity. */
  static final class Node {
    final Shape shape;
    final String id;
    final String title;
    final @Nullable Section section;
    final @Nullable Step<?> step;

    /** In the order in which they are tried. */
    final List<Edge> edges = new ArrayList<>();

    Node(Shape shape, String id, String title, @Nullable Section section, @Nullable Step<?> step) {
      this.shape = shape;
      this.id = id;
      this.title = title;
      this.section = section;
      this.step = step;
    }

    /** The sections around the node, innermost first. */
    Stream<Section> sections() {
      return Stream.iterate(section, s -> s != null, s -> s.parent().orElse(null));
    }

    boolean isOptional() {
      return step != null && step.isOptional();
    }
  }

  /** A way on. With neither an event nor a delay it is taken by Next, or at once from a gate. */
  record Edge(
      Node target,
      String label,
      @Nullable String event,
      @Nullable Duration delay,
      @Nullable String guard) {}

  static Chart of(WizardDefinition<?> definition) {
    return new ChartBuilder(definition).build();
  }

  /** The nodes directly in a section, or in none. */
  List<Node> nodesIn(@Nullable Section section) {
    return nodes.stream().filter(node -> node.section == section).toList();
  }

  /** The sections directly in a section, or in none. */
  List<Section> sectionsIn(@Nullable Section section) {
    return nodes.stream()
        .flatMap(Node::sections)
        .distinct()
        .filter(inner -> inner.parent().orElse(null) == section)
        .toList();
  }
}
