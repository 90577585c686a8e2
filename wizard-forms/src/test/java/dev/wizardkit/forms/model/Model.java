package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Rule.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a run must remember, as the manual tells it. Of the session it learns only whether a command
 * was accepted, which step that led to, and which hooks took effect.
 */
final class Model {
  final List<Place> places;
  final Map<String, String> blank;
  final Map<String, String> typed;
  final Set<String> rejected = new TreeSet<>();
  final Set<Place> passed = new HashSet<>();
  final Set<Place> skipped = new HashSet<>();
  final Map<Place, Place> chosen = new HashMap<>();

  /** The part of the route that a barrier has fixed, and the place from which the rest goes on. */
  List<ModelRoute.Stop> closed = List.of();

  Place firstOpen;
  Place current;

  /** The dependencies whose source was abandoned when they were last looked at. */
  private List<Rule> stale;

  /** The leaves whose values the last edit changed, which it does not empty as well. */
  private final Set<String> justEdited = new HashSet<>();

  private final Set<String> justRejected = new HashSet<>();
  private final Map<String, Place> byId = new HashMap<>();

  Model(Plan plan, Map<String, String> start, boolean prefilled) {
    places = Place.allOf(plan);
    blank = prefilled ? Map.of() : start;
    typed = new TreeMap<>(start);
    firstOpen = places.get(0);
    places.forEach(place -> byId.put(place.id(), place));
    stale = new ModelRoute(this).staleDependencies();
  }

  Place place(String id) {
    return byId.get(id);
  }

  boolean isClosed(Place place) {
    return closed.stream().anyMatch(stop -> stop.place().equals(place));
  }

  /** A skipped step counts again while the user is back on it. */
  boolean counts(Place place) {
    return place.equals(current) || !skipped.contains(place);
  }

  /** A source that stops counting, or counts again, has changed. */
  void followAbandonedSources() {
    Place on = current;
    current = null;
    Set<Rule> followed = new HashSet<>();
    while (true) {
      ModelRoute route = new ModelRoute(this);
      List<Rule> now = route.staleDependencies();
      Optional<Rule> changed =
          route.dependencies().stream()
              .filter(d -> now.contains(d) != stale.contains(d) && !followed.contains(d))
              .findFirst();
      if (changed.isEmpty()) {
        stale = now;
        break;
      }
      followed.add(changed.get());
      passed.removeIf(step -> step.rules().contains(changed.get()));
      Map<String, String> before = Map.copyOf(typed);
      emptyUnlessJustEdited(changed.get().subject());
      emptyDependents(before);
    }
    current = on;
    justEdited.clear();
    justRejected.clear();
  }

  int rows(String list) {
    return Integer.parseInt(typed.getOrDefault(list, "0"));
  }

  /** Sets a text, or empties a list. */
  void set(String field, String value) {
    edit(
        values -> {
          empty(field);
          if (value != null) {
            values.put(field, value);
          }
        });
  }

  void addRow(String list) {
    edit(values -> values.put(list, String.valueOf(rows(list) + 1)));
  }

  void removeRow(String list, int index) {
    edit(
        values -> {
          int size = rows(list);
          for (int i = index; i < size; i++) {
            for (String part : List.of("].kind", "].note")) {
              String to = list + "[" + i + part;
              String from = list + "[" + (i + 1) + part;
              empty(to);
              values.compute(to, (path, none) -> values.get(from));
              if (rejected.contains(from)) {
                rejected.add(to);
              }
            }
          }
          values.compute(list, (path, old) -> size == 1 ? null : String.valueOf(size - 1));
        });
  }

  private void edit(Consumer<Map<String, String>> change) {
    Map<String, String> before = Map.copyOf(typed);
    Set<String> rejectedBefore = Set.copyOf(rejected);
    change.accept(typed);
    Stream.concat(before.keySet().stream(), typed.keySet().stream())
        .filter(leaf -> !Objects.equals(before.get(leaf), typed.get(leaf)))
        .forEach(justEdited::add);
    rejected.stream().filter(leaf -> !rejectedBefore.contains(leaf)).forEach(justRejected::add);
    emptyDependents(before);
  }

  /** Empties what depends on a changed field, until nothing more follows. */
  private void emptyDependents(Map<String, String> before) {
    Map<String, String> last;
    do {
      last = Map.copyOf(typed);
      for (Place step : places) {
        for (Rule rule : step.all(Kind.DEPENDS_ON)) {
          if (!isClosed(step) && differ(before, typed, rule.source())) {
            passed.remove(step);
            emptyUnlessJustEdited(rule.subject());
          }
        }
      }
    } while (!last.equals(typed));
  }

  private void emptyUnlessJustEdited(String field) {
    rejected.removeIf(path -> Form.covers(field, path) && !justRejected.contains(path));
    if (justEdited.stream().noneMatch(leaf -> Form.covers(field, leaf))) {
      typed.keySet().removeIf(path -> Form.covers(field, path));
    }
  }

  private void empty(String field) {
    typed.keySet().removeIf(path -> Form.covers(field, path));
    rejected.removeIf(path -> Form.covers(field, path));
  }

  static boolean differ(Map<String, String> one, Map<String, String> other, String field) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .anyMatch(p -> Form.covers(field, p) && !Objects.equals(one.get(p), other.get(p)));
  }

  void leave(Place step, boolean skipping) {
    (skipping ? skipped : passed).add(step);
    (skipping ? passed : skipped).remove(step);
  }

  /** Notes the choice whose step or section holds the target. */
  void choose(Place step, String target) {
    step.all(Kind.CHOICE).stream()
        .filter(choice -> Form.covers(choice.subject(), target))
        .forEach(choice -> chosen.put(step, place(choice.subject())));
    followAbandonedSources();
  }

  boolean isBefore(Place one, Place other) {
    return places.indexOf(one) < places.indexOf(other);
  }

  /** An event is a barrier, unless the move was sent back. After a loop, choices are made anew. */
  void followEvent(Place from, Kind event, Place to) {
    Place target = place(from.all(event).get(0).subject());
    if (!isBefore(to, target)) {
      closeBefore(target);
      closeBefore(to);
      chosen.keySet().removeIf(step -> event == Kind.EVENT_AGAIN && !isClosed(step));
    }
  }

  void crossBarriers(Place from, Place to) {
    new ModelRoute(this)
        .steps().stream()
            .map(ModelRoute.Stop::place)
            .filter(step -> step.has(Kind.NO_RETURN) && !isBefore(to, step))
            .filter(step -> isBefore(from, step) || (step.equals(to) && !step.equals(from)))
            .forEach(this::closeBefore);
  }

  /** Closes the route before the step, and opens the rest. */
  private void closeBefore(Place step) {
    closed =
        new ModelRoute(this).stops.stream().filter(stop -> isBefore(stop.place(), step)).toList();
    firstOpen = step;
  }
}
