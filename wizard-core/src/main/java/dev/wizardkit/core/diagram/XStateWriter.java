package dev.wizardkit.core.diagram;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.diagram.Chart.Edge;
import dev.wizardkit.core.diagram.Chart.Node;
import dev.wizardkit.core.diagram.Chart.Shape;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a chart into the maps and lists of a machine configuration. */
final class XStateWriter {
  /** XState reads dots, backslashes and hashes in a target as a path. */
  private static final Pattern SPECIAL = Pattern.compile("[^\\p{L}\\p{N}_-]");

  private final Chart chart;
  private final UniqueNames names = new UniqueNames("_");

  /** Of nodes and sections. Each is the state's key as well. */
  private final Map<Object, String> ids = new HashMap<>();

  /** A final state in a parent ends only the parent, so a sub-wizard's abort leads on to this. */
  private final Node aborted = new Node(Shape.ABORTS, "aborted", "Aborted", null, null);

  private XStateWriter(Chart chart) {
    this.chart = chart;
    // Steps come first, so that they keep their own ids.
    chart.nodes().stream().filter(node -> node.step != null).forEach(this::id);
  }

  static Map<String, Object> of(WizardDefinition<?> definition, Chart chart) {
    return new XStateWriter(chart).machine(definition);
  }

  private Map<String, Object> machine(WizardDefinition<?> definition) {
    List<String> guards =
        chart.nodes().stream()
            .flatMap(node -> node.edges.stream())
            .map(Edge::guard)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Map<String, Object> machine = new LinkedHashMap<>();
    machine.put("id", id(definition, definition.id()));
    machine.put("version", String.valueOf(definition.version()));
    machine.put("meta", Map.of("guards", guards));
    addChildren(machine, null);
    return machine;
  }

  private void addChildren(Map<String, Object> parent, @Nullable Section section) {
    Map<String, Object> states = new LinkedHashMap<>();
    for (Node node : chart.nodesIn(section)) {
      states.put(id(node), state(node));
    }
    for (Section inner : chart.sectionsIn(section)) {
      Map<String, Object> state = new LinkedHashMap<>();
      state.put("id", id(inner, inner.id()));
      state.put("description", inner.title());
      addChildren(state, inner);
      states.put(id(inner, inner.id()), state);
    }
    if (section == null && ids.containsKey(aborted)) {
      states.put(id(aborted), state(aborted));
    }
    parent.put("initial", initial(section));
    parent.put("states", states);
  }

  /** The child with the start in it, or else the one declared first. */
  private String initial(@Nullable Section section) {
    Node first =
        section == null || chart.start().sections().anyMatch(section::equals)
            ? chart.start()
            : chart.nodes().stream()
                .filter(node -> node.sections().anyMatch(section::equals))
                .findFirst()
                .orElseThrow();
    return first
        .sections()
        .filter(inner -> inner.parent().orElse(null) == section)
        .findFirst()
        .map(inner -> id(inner, inner.id()))
        .orElseGet(() -> id(first));
  }

  private Map<String, Object> state(Node node) {
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("id", id(node));
    state.put("description", node.title);
    Step<?> step = node.step;
    if (step != null) {
      state.put("meta", Map.of("stepId", step.id()));
    }
    if (node.shape == Shape.STEP) {
      addWaysOut(state, node);
    } else if (node.shape == Shape.GATE) {
      state.put("always", node.edges.stream().map(edge -> transition(node, edge)).toList());
    } else if (node.section != null) {
      state.put("always", List.of(Map.of("target", "#" + id(aborted))));
    } else {
      state.put("type", "final");
      state.put("tags", List.of(node.shape == Shape.ABORTS ? "aborted" : "completed"));
    }
    return state;
  }

  private void addWaysOut(Map<String, Object> state, Node node) {
    Map<String, List<Object>> on = new LinkedHashMap<>();
    Map<String, List<Object>> after = new LinkedHashMap<>();
    for (Edge edge : node.edges) {
      Object transition = transition(node, edge);
      Duration delay = edge.delay();
      if (delay != null) {
        add(after, String.valueOf(delay.toMillis()), transition);
      } else if (edge.event() != null) {
        add(on, edge.event(), transition);
      } else {
        add(on, "wizard.next", transition);
        if (node.isOptional()) {
          add(on, "wizard.skip", transition);
        }
      }
    }
    if (!on.isEmpty()) {
      state.put("on", on);
    }
    if (!after.isEmpty()) {
      state.put("after", after);
    }
  }

  private static void add(Map<String, List<Object>> transitions, String key, Object transition) {
    transitions.computeIfAbsent(key, unused -> new ArrayList<>()).add(transition);
  }

  private Map<String, Object> transition(Node from, Edge edge) {
    Map<String, Object> transition = new LinkedHashMap<>();
    transition.put("target", "#" + id(edge.target()));
    if (edge.guard() != null) {
      transition.put("guard", edge.guard());
    }
    // A timer that leads to its own step starts anew; an event that does so leaves it running.
    if (edge.delay() != null && edge.target() == from) {
      transition.put("reenter", true);
    }
    return transition;
  }

  private String id(Node node) {
    return id(node, node.id);
  }

  private String id(Object owner, String wanted) {
    return requireNonNull(
        ids.computeIfAbsent(owner, unused -> names.claim(SPECIAL.matcher(wanted).replaceAll("_"))));
  }
}
