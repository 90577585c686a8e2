package dev.wizardkit.core.diagram;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Transition;
import dev.wizardkit.core.Transition.Kind;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.diagram.Chart.Edge;
import dev.wizardkit.core.diagram.Chart.Node;
import dev.wizardkit.core.diagram.Chart.Shape;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a definition into a chart, with a gate before whatever can be disabled. */
final class ChartBuilder {
  private record GateKey(String stepId, int bypass) {}

  private final WizardDefinition<?> definition;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Node> steps = new HashMap<>();

  /** By the ids of their parts. */
  private final Map<String, Node> hubs = new HashMap<>();

  private final Map<GateKey, Node> gates = new HashMap<>();

  /** A queue, since recursion would be as deep as a run of conditional steps is long. */
  private final Queue<GateKey> unconnected = new ArrayDeque<>();

  private final Node end = new Node(Shape.END, "completed", "Completed", null, null);
  private boolean endIsReached;

  ChartBuilder(WizardDefinition<?> definition) {
    this.definition = definition;
  }

  Chart build() {
    List<Step<?>> all = withEntries("", definition).toList();
    for (Step<?> step : all) {
      Shape shape = step.completes() ? Shape.COMPLETES : step.aborts() ? Shape.ABORTS : Shape.STEP;
      Node node = new Node(shape, step.id(), step.title(), step.section().orElse(null), step);
      steps.put(step.id(), node);
      nodes.add(node);
    }
    all.forEach(this::addParts);
    Node start = entrance(definition.initialStep(), 0, List.of());
    for (Step<?> step : all) {
      Node node = nodeOf(step);
      if (node.shape == Shape.STEP) {
        addNext(node, step.id(), step.transitions(), step.isLast());
        addTriggers(node, step);
      }
    }
    for (GateKey key = unconnected.poll(); key != null; key = unconnected.poll()) {
      connect(key);
    }
    if (endIsReached) {
      nodes.add(end);
    }
    return new Chart(List.copyOf(nodes), start);
  }

  /** One entry stands for all. */
  private Stream<Step<?>> withEntries(String prefix, WizardDefinition<?> declaring) {
    return declaring.steps().stream()
        .flatMap(
            step ->
                Stream.concat(
                    Stream.<Step<?>>of(definition.step(prefix + step.id())),
                    step.repeat().stream()
                        .flatMap(
                            repeat ->
                                withEntries(prefix + step.id() + "[0].", repeat.definition()))));
  }

  private void addParts(Step<?> hub) {
    Node from = nodeOf(hub);
    for (String part : hub.repeat().isPresent() ? List.of(hub.id() + "[0]") : hub.tasks()) {
      hubs.put(part, from);
      Node target = entrance(stepOf(firstStepOf(part)), 0, from.sections().toList());
      from.edges.add(
          new Edge(
              target,
              hub.repeat().isPresent() ? "each entry" : "open",
              "wizard.open." + part,
              null,
              null));
    }
  }

  private String firstStepOf(String part) {
    return nodes.stream()
        .flatMap(Node::sections)
        .filter(section -> section.id().equals(part))
        .findFirst()
        .map(section -> part + "." + section.definition().initialStep().id())
        .orElse(part);
  }

  /** Where a last step leads: to the hub of the innermost part around it, or to the end. */
  private Node endOf(String stepId) {
    for (String id = stepId;
        !id.isEmpty();
        id = id.substring(0, Math.max(0, id.lastIndexOf('.')))) {
      Node hub = hubs.get(id);
      if (hub != null) {
        return hub;
      }
    }
    endIsReached = true;
    return end;
  }

  private Step<?> stepOf(String id) {
    return requireNonNull(requireNonNull(steps.get(id)).step);
  }

  private Node nodeOf(Step<?> step) {
    return requireNonNull(steps.get(step.id()));
  }

  /** The step or its next gate. Sections that one is in already are not asked about again. */
  private Node entrance(Step<?> step, int firstBypass, List<Section> inside) {
    for (int i = firstBypass; i < step.bypasses().size(); i++) {
      Section section = step.bypasses().get(i).section().orElse(null);
      if (section == null || !inside.contains(section)) {
        return gates.computeIfAbsent(new GateKey(step.id(), i), key -> gate(key, step, section));
      }
    }
    return nodeOf(step);
  }

  private Node gate(GateKey key, Step<?> step, @Nullable Section section) {
    Node gate =
        new Node(
            Shape.GATE,
            (section == null ? step.id() : section.id()) + ".gate",
            section == null ? step.title() : section.title(),
            (section == null ? step.section() : section.parent()).orElse(null),
            null);
    nodes.add(nodes.indexOf(nodeOf(step)), gate);
    unconnected.add(key);
    return gate;
  }

  private void connect(GateKey key) {
    Node gate = requireNonNull(gates.get(key));
    Step<?> step = stepOf(key.stepId());
    Step.Bypass<?> bypass = step.bypasses().get(key.bypass());
    String owner = bypass.section().map(Section::id).orElse(step.id());
    Node enabled = entrance(step, key.bypass() + 1, List.of());
    gate.edges.add(new Edge(enabled, "yes", null, null, owner + ".enabled"));
    addNext(gate, owner, bypass.transitions(), bypass.ends());
  }

  private void addNext(Node from, String owner, List<? extends Transition<?>> ways, boolean ends) {
    boolean isGate = from.shape == Shape.GATE;
    String prefix = isGate ? "no, " : "";
    UniqueNames guards = new UniqueNames(".");
    int branches = 0;
    for (Transition<?> branch : of(Kind.BRANCH, ways)) {
      String guard = guards.claim(owner + ".to." + branch.target());
      add(from, branch, prefix + "branch " + ++branches, guard);
    }
    List<? extends Transition<?>> choices = of(Kind.CHOICE, ways);
    for (Transition<?> choice : choices) {
      add(from, choice, prefix + "choice", owner + ".chose." + choice.target());
    }
    String otherwise = branches + choices.size() > 0 ? prefix + "otherwise" : isGate ? "no" : "";
    List<? extends Transition<?>> next = of(Kind.NEXT, ways);
    if (!next.isEmpty()) {
      add(from, next.get(0), otherwise, null);
    } else if (ends) {
      from.edges.add(new Edge(endOf(owner), otherwise, null, null, null));
    } else if (isGate && !choices.isEmpty()) {
      // Nobody chooses on a step that is passed over.
      add(from, choices.get(0), otherwise, null);
    }
  }

  private void addTriggers(Node from, Step<?> step) {
    UniqueNames guards = new UniqueNames(".");
    // One sub-wizard can be included twice, and its guards then see different data.
    String scope = step.section().map(section -> section.id() + ".").orElse("");
    for (Transition<?> way : step.transitions()) {
      if (way.kind() != Kind.EVENT && way.kind() != Kind.TIMER) {
        continue;
      }
      String label = way.event().orElseGet(() -> "after " + brief(way.delay().orElseThrow()));
      if (way.isGuarded()) {
        String unnamed = step.id() + "." + way.event().orElse("timer") + ".to." + way.target();
        String guard = way.guardName().map(scope::concat).orElseGet(() -> guards.claim(unnamed));
        add(from, way, label + " if " + way.guardName().orElse("its guard holds"), guard);
      } else {
        add(from, way, label, null);
      }
    }
  }

  private void add(Node from, Transition<?> way, String label, @Nullable String guard) {
    Step<?> step = stepOf(way.target());
    Node target = nodeOf(step) == from ? from : entrance(step, 0, from.sections().toList());
    from.edges.add(
        new Edge(target, label, way.event().orElse(null), way.delay().orElse(null), guard));
  }

  private static List<? extends Transition<?>> of(Kind kind, List<? extends Transition<?>> ways) {
    return ways.stream().filter(way -> way.kind() == kind).toList();
  }

  private static String brief(Duration delay) {
    long[] amounts = {
      delay.toDays(),
      delay.toHoursPart(),
      delay.toMinutesPart(),
      delay.toSecondsPart(),
      delay.toMillisPart()
    };
    String[] units = {"d", "h", "min", "s", "ms"};
    StringJoiner text = new StringJoiner(" ").setEmptyValue("0 ms");
    for (int i = 0; i < units.length; i++) {
      if (amounts[i] > 0) {
        text.add(amounts[i] + " " + units[i]);
      }
    }
    return text.toString();
  }
}
