package dev.wizardkit.forms.model.hubs;

import dev.wizardkit.forms.model.hubs.HubRoute.Part;
import dev.wizardkit.forms.model.hubs.HubRoute.StepKey;
import dev.wizardkit.forms.model.hubs.HubRoute.Stop;
import dev.wizardkit.forms.model.hubs.Item.Kind;
import dev.wizardkit.forms.model.hubs.Item.Rule;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** A run as the manual describes it: what was typed and passed, and what follows from a change. */
@SuppressWarnings("ReferenceEquality") // A part is made once for a route.
final class HubModel {
  private record Dependent(StepKey step, Entry entry, String field) {}

  /** Stale: the dependent counts, and its source is typed but does not. */
  private record Source(String value, boolean live, boolean stale) {}

  final Item plan;
  final Entry root = new Entry(null);
  int barrier;
  StepKey current;
  HubRoute route;

  HubModel(Item plan) {
    this.plan = plan;
    refresh();
    current = route.stops.get(0).key();
  }

  /** Makes up entries and answers, and passes the steps that need no user. */
  void prefill(Random random) {
    Set<StepKey> filled = new HashSet<>();
    for (int known = -1; known < filled.size(); refresh()) {
      known = filled.size();
      for (Stop stop : route.all.values()) {
        if ((stop.item.kind == Kind.REPEAT || stop.item.kind == Kind.ROWS)
            && filled.add(stop.key())) {
          random.ints(random.nextInt(3)).forEach(i -> stop.list().add(new Entry(stop.entry)));
        }
      }
    }
    route.all.values().stream()
        .flatMap(stop -> stop.texts.stream())
        .filter(text -> text.field().equals("a") || random.nextInt(5) > 0)
        .forEach(
            text ->
                text.entry()
                    .set(text.field(), random.nextBoolean() ? "x" : "v" + random.nextInt(99)));
    refresh();
    List<Rule> needUser =
        List.of(Rule.SUBMIT, Rule.VALIDATE_ONCE, Rule.CHOICE, Rule.EVENT, Rule.EXIT);
    route.stops.forEach(
        stop -> stop.mark.passed = stop.isValid() && needUser.stream().noneMatch(stop.item::has));
  }

  Stop here() {
    return route.all.get(current);
  }

  void refresh() {
    route = new HubRoute(plan, root, barrier, current);
  }

  /** Makes a change, empties what depends on it, and leaves an entry that is gone for its hub. */
  void change(Runnable change) {
    Stop from = here();
    Map<Dependent, Source> before = sources();
    change.run();
    Set<Dependent> emptied = new HashSet<>();
    for (int known = -1; known < emptied.size(); ) {
      known = emptied.size();
      sources().entrySet().stream()
          .filter(now -> isHit(before.get(now.getKey()), now.getValue()))
          .map(Map.Entry::getKey)
          .filter(dependent -> !emptied.contains(dependent))
          .findFirst()
          .ifPresent(dependent -> emptied.add(empty(dependent)));
    }
    refresh();
    for (; here() == null; from = from.part.hub()) {
      current = from.part.hub().key();
      refresh();
    }
  }

  private static boolean isHit(Source before, Source now) {
    return before != null
        && (!Objects.equals(before.value, now.value) || (now.live && now.stale != before.stale));
  }

  private static Dependent empty(Dependent dependent) {
    if (Person.FIELDS.indexOf(dependent.field) >= Person.FIELDS.indexOf("kids")) {
      dependent.entry.list(dependent.field).clear();
    }
    dependent.entry.set(dependent.field, null);
    Entry.Mark mark = dependent.step.entry().mark(dependent.step.item());
    mark.passed = false;
    mark.verified = null;
    return dependent;
  }

  private Map<Dependent, Source> sources() {
    HubRoute counted = new HubRoute(plan, root, barrier, null);
    Map<Dependent, Source> sources = new LinkedHashMap<>();
    for (Stop stop : counted.all.values()) {
      if (stop.item.kind != Kind.STEP && stop.item.has(Rule.DEPENDS_ON)) {
        stop.texts.add(
            0,
            new HubRoute.Text(
                stop.entry,
                stop.item.field(),
                stop.prefix,
                stop.item.rules.get(Rule.DEPENDS_ON),
                false));
      }
      for (HubRoute.Text text : stop.texts) {
        if (text.source() != null && !(stop.closed && stop.position >= 0)) {
          String value = text.entry().typed.get(text.source());
          boolean live = counted.shown.contains(text.path());
          sources.put(
              new Dependent(stop.key(), text.entry(), text.field()),
              new Source(
                  value,
                  live,
                  live && value != null && !counted.shown.contains(text.prefix() + text.source())));
        }
      }
    }
    return sources;
  }

  /** Where Next leads before any check of the route; null for the end. */
  Stop next(Stop from) {
    if (from.firstUnfinished() != null) {
      return from.firstUnfinished();
    }
    Part part = from.part;
    Stop next =
        HubRoute.first(route.stops, stop -> stop.position > from.position && stop.part == part);
    return next != null || part == null ? next : part.hub();
  }

  /** An event has led back: nothing that was chosen in the last round stands. */
  void reopenFrom(Stop target) {
    for (Stop stop : route.stops.subList(target.position, route.stops.size())) {
      if (stop.mark.choice != null || stop.item.has(Rule.EVENT)) {
        stop.mark.choice = null;
        stop.mark.passed = false;
      }
    }
  }

  /** Closes what lies before the last point of no return that the session has come to. */
  void crossBarriers() {
    for (Stop stop : route.stops.subList(0, here().position + 1)) {
      if (stop.item.has(Rule.NO_RETURN)) {
        barrier = Math.max(barrier, plan.items.indexOf(stop.item));
      }
    }
    refresh();
  }
}
