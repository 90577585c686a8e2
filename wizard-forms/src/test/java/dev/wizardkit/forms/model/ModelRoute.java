package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Rule.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * The route and the answers, worked out afresh from a {@link Model}. It starts with every field
 * blank, walks from the start, and lets in what was typed at each place that it comes to.
 */
final class ModelRoute {
  /** A place on the route, and the leaves that count there: none if it was skipped. */
  record Stop(Place place, List<String> shown) {}

  final List<Stop> stops = new ArrayList<>();
  Map<String, String> answers;

  /** False if the route ends at a step that waits for an event. */
  final boolean finishes;

  private final Model model;

  ModelRoute(Model model) {
    this.model = model;
    answers = new TreeMap<>(model.blank);
    for (Stop stop : model.closed) {
      stops.add(stop);
      stop.shown().forEach(leaf -> letIn(leaf, answers));
    }
    Place place = firstOpen();
    while (!place.id().equals(Place.END)) {
      if (isEnabled(place)) {
        visit(place);
        if (place.has(Kind.EVENT_ON)) {
          break;
        }
        place = next(place);
      } else {
        place = next(endOf(place));
      }
    }
    finishes = place.id().equals(Place.END);
    if (!finishes) {
      answers = seenBefore(ways(place));
    }
  }

  /** A barrier inside a section does not keep the rest of that section on the route. */
  private Place firstOpen() {
    for (Place section : model.places) {
      if (model.firstOpen.id().startsWith(section.id() + ".") && !isEnabled(section)) {
        model.places.stream()
            .filter(start -> !start.isStep() && Form.covers(section.id(), start.id()))
            .forEach(start -> leaveOutIfUnused(start.id()));
        return next(endOf(section));
      }
    }
    return model.firstOpen;
  }

  /** A section in which no step counts is blank as a whole. */
  private void leaveOutIfUnused(String section) {
    if (steps().stream()
        .map(Stop::place)
        .noneMatch(s -> Form.covers(section, s.id()) && model.counts(s))) {
      Place start = model.place(section);
      start.leaves().forEach(leaf -> blank(leaf, answers));
      stops.removeIf(stop -> stop.place().equals(start));
    }
  }

  List<Stop> steps() {
    return stops.stream().filter(stop -> stop.place().isStep()).toList();
  }

  List<String> ids() {
    return steps().stream().map(stop -> stop.place().id()).toList();
  }

  boolean shows(String leaf) {
    return stops.stream().anyMatch(stop -> stop.shown().contains(leaf));
  }

  /** The dependencies of the open fields that count. */
  List<Rule> dependencies() {
    return stops.stream()
        .filter(stop -> !model.isClosed(stop.place()))
        .flatMap(
            s ->
                s.place().all(Kind.DEPENDS_ON).stream()
                    .filter(d -> s.shown().contains(d.subject())))
        .toList();
  }

  /** Those of them whose source holds something that does not count. */
  List<Rule> staleDependencies() {
    return dependencies().stream()
        .filter(d -> Model.differ(model.typed, answers, d.source()))
        .toList();
  }

  /** A step or section is not left out for want of its own answers, nor because of them. */
  private boolean isEnabled(Place place) {
    if (!place.has(Kind.ENABLED_WHEN)) {
      return true;
    }
    Map<String, String> withOwn = seenBefore(List.of(place));
    Map<String, String> withoutOwn = new TreeMap<>(withOwn);
    model.places.stream()
        .flatMap(part -> part.leaves().stream())
        .filter(leaf -> place.leaves().contains(leaf) || Form.covers(place.id(), leaf))
        .filter(
            leaf ->
                stops.stream()
                    .noneMatch(
                        s -> !Form.covers(place.id(), s.place().id()) && s.shown().contains(leaf)))
        .forEach(own -> blank(own, withoutOwn));
    return place.all(Kind.ENABLED_WHEN).stream()
        .allMatch(gate -> gate.holds(withOwn) || gate.holds(withoutOwn));
  }

  private Place endOf(Place place) {
    return place.isStep() ? place : model.place(place.id() + Place.END);
  }

  private void visit(Place place) {
    if (place.id().endsWith(Place.END)) {
      leaveOutIfUnused(place.id().replace(Place.END, ""));
    }
    Stop stop = new Stop(place, new ArrayList<>());
    stops.add(stop);
    for (String leaf : model.counts(place) ? place.leaves() : List.<String>of()) {
      if (place.on(leaf, Kind.SHOW_WHEN).stream().allMatch(r -> r.holds(seenBefore(ways(place))))) {
        stop.shown().add(leaf);
        letIn(leaf, answers);
      }
    }
  }

  /** A branch is asked again, without the answers of the steps that it would leave out. */
  private Place next(Place place) {
    if (!place.has(Kind.BRANCH)) {
      return next(place, Map.of());
    }
    Map<String, String> seen = seenBefore(ways(place));
    Set<Place> leftOut = reach(ways(place));
    leftOut.removeAll(reach(List.of(next(place, seen))));
    leftOut.stream()
        .flatMap(step -> step.leaves().stream())
        .filter(leaf -> !shows(leaf))
        .forEach(leaf -> blank(leaf, seen));
    return next(place, seen);
  }

  private Place next(Place place, Map<String, String> seen) {
    for (Rule branch : place.all(Kind.BRANCH)) {
      if (branch.holds(seen)) {
        return model.place(branch.subject());
      }
    }
    List<Place> ways = waysOn(place);
    if (ways.size() == 1) {
      return ways.get(0);
    }
    List<Place> offered = ways.stream().filter(this::isEnabled).toList();
    Place chosen = model.chosen.get(place);
    return chosen != null && offered.contains(chosen)
        ? chosen
        : (offered.isEmpty() ? ways : offered).get(0);
  }

  /** Where Next may lead when no branch matches. */
  private List<Place> waysOn(Place place) {
    List<Place> ways = targets(place, Kind.NEXT, Kind.CHOICE, Kind.EVENT_ON);
    return ways.isEmpty() ? List.of(model.places.get(model.places.indexOf(place) + 1)) : ways;
  }

  private List<Place> targets(Place place, Kind... kinds) {
    return place.rules().stream()
        .filter(rule -> List.of(kinds).contains(rule.kind()))
        .map(rule -> model.place(rule.subject()))
        .toList();
  }

  private List<Place> ways(Place place) {
    List<Place> ways = new ArrayList<>(targets(place, Kind.BRANCH));
    ways.addAll(place.id().equals(Place.END) ? List.of() : waysOn(place));
    return ways;
  }

  /** What a predicate sees: the answers so far, and those of the steps that may yet be reached. */
  private Map<String, String> seenBefore(List<Place> next) {
    Map<String, String> seen = new TreeMap<>(answers);
    reach(next).stream()
        .filter(model::counts)
        .forEach(place -> place.leaves().forEach(leaf -> letIn(leaf, seen)));
    return seen;
  }

  private Set<Place> reach(List<Place> from) {
    Set<Place> reached = new LinkedHashSet<>(from);
    for (Place place : model.places) {
      if (reached.contains(place)) {
        reached.addAll(ways(place));
      }
    }
    return reached;
  }

  private void blank(String leaf, Map<String, String> values) {
    values.compute(leaf, (path, old) -> model.blank.get(path));
  }

  private void letIn(String leaf, Map<String, String> values) {
    values.compute(leaf, (path, old) -> model.typed.get(path));
    // A step may list a part of a row without the list.
    Cell cell = Cell.of(leaf);
    if (cell != null && cell.row() < model.rows(cell.list())) {
      values.merge(
          cell.list(), String.valueOf(cell.row() + 1), BinaryOperator.maxBy(String::compareTo));
    }
  }
}
