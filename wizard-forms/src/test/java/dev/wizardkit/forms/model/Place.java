package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Plan.Item;
import dev.wizardkit.forms.model.Rule.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * A step, or the start or end of a section, with its paths and targets spelled out.
 *
 * @param prefix the path of the data that it sees
 * @param leaves a step's fields; for the start of a section, those of its fields that no step owns
 */
record Place(String id, boolean isStep, String prefix, List<Rule> rules, List<String> leaves) {
  static final String END = "/end";

  /** The places in the order declared. The first stands for the start of the wizard. */
  static List<Place> allOf(Plan plan) {
    List<Place> places = new ArrayList<>();
    add(new Item("", List.of(), plan), "", "", places);
    List<String> owned =
        places.stream().filter(Place::isStep).flatMap(step -> step.leaves.stream()).toList();
    places.stream().filter(place -> !place.isStep).forEach(start -> start.leaves.removeAll(owned));
    return places;
  }

  private static void add(Item item, String prefix, String inner, List<Place> places) {
    String id = prefix + item.id();
    List<Rule> rules = item.rules().stream().map(rule -> rule.within(prefix)).toList();
    if (item.section() == null) {
      List<String> leaves = new ArrayList<>();
      for (Rule rule : rules) {
        if (rule.kind() == Kind.OWNS) {
          leaves.addAll(
              rule.subject().endsWith("rows") ? rowLeaves(prefix) : List.of(rule.subject()));
        }
      }
      places.add(new Place(id, true, prefix, rules, leaves));
      return;
    }
    List<Rule> ways = new ArrayList<>(rules);
    ways.removeIf(rule -> rule.kind() == Kind.ENABLED_WHEN);
    List<Rule> gates = new ArrayList<>(rules);
    gates.removeAll(ways);
    List<String> leaves = new ArrayList<>(Form.LEAVES);
    leaves.replaceAll(leaf -> inner + leaf);
    places.add(new Place(id, false, inner, gates, leaves));
    item.section().items().forEach(part -> add(part, inner, inner + part.id() + ".", places));
    places.add(new Place(id + END, false, prefix, ways, new ArrayList<>()));
  }

  private static List<String> rowLeaves(String prefix) {
    return Form.LEAVES.stream().filter(l -> l.startsWith("rows")).map(l -> prefix + l).toList();
  }

  List<Rule> all(Kind kind) {
    List<Rule> found = new ArrayList<>(rules);
    found.removeIf(rule -> rule.kind() != kind);
    return found;
  }

  boolean has(Kind kind) {
    return !all(kind).isEmpty();
  }

  /** The rules of this kind on the leaf, or on a field of which it is a part. */
  List<Rule> on(String leaf, Kind kind) {
    return all(kind).stream().filter(rule -> Form.covers(rule.subject(), leaf)).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Place place && id.equals(place.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
