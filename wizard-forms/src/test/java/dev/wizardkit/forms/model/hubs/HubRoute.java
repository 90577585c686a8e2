package dev.wizardkit.forms.model.hubs;

import dev.wizardkit.core.HubPart.Status;
import dev.wizardkit.forms.model.hubs.Item.Kind;
import dev.wizardkit.forms.model.hubs.Item.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The route, the answers and the statuses as docs/hubs.md has them, without the engine's code. */
@SuppressWarnings("ReferenceEquality") // A part is made once for a route.
final class HubRoute {
  /** A step of one entry, wherever that entry stands. */
  record StepKey(Item item, Entry entry) {}

  /** One text of one entry, with the field that it depends on, if any. */
  record Text(Entry entry, String field, String prefix, String source, boolean required) {
    String path() {
      return prefix + field;
    }
  }

  /** An entry of a repeat, or a task, with its own steps on the route. */
  record Part(String id, Stop hub, Item task, Entry entry, String prefix, List<Stop> steps) {
    boolean contains(Stop stop) {
      return stop.part != null && (stop.part == this || contains(stop.part.hub));
    }
  }

  /** A step with its present id, on the route or off it. */
  final class Stop {
    final Item item;
    final Entry entry;
    final Entry.Mark mark;
    final String id;
    final String prefix;
    final Part part;
    final List<Part> parts = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();
    final Map<String, String> given = new HashMap<>();
    List<Item> choices = List.of();
    int position = -1;
    boolean counts;
    boolean closed;

    Stop(Item item, Entry entry, String id, String prefix, Part part) {
      this.item = item;
      this.entry = entry;
      this.mark = entry.mark(item);
      this.id = id;
      this.prefix = prefix;
      this.part = part;
    }

    StepKey key() {
      return new StepKey(item, entry);
    }

    Stop outermost() {
      return part == null ? this : part.hub.outermost();
    }

    boolean isAbove(Stop other) {
      return other == this || (other.part != null && isAbove(other.part.hub));
    }

    Part innermostEntry() {
      return part == null || part.entry != null ? part : part.hub.innermostEntry();
    }

    /** Its entries or rows, if it has a list. */
    List<Entry> list() {
      return item.kind == Kind.STEP || item.kind == Kind.TASKS
          ? List.of()
          : entry.list(item.field());
    }

    String listPath() {
      return prefix + item.field();
    }

    List<Text> shown() {
      return texts.stream().filter(text -> shown.contains(text.path())).toList();
    }

    boolean isValid() {
      return shown().stream().allMatch(HubRoute::isGood)
          && (item.kind != Kind.REPEAT || !item.has(Rule.REQUIRED) || !list().isEmpty());
    }

    boolean isDue() {
      return item.has(Rule.SUBMIT) && !answersUpTo(this).equals(mark.submitted);
    }

    /** Whether a check of the route would stop here. */
    boolean fallsShort() {
      return !closed && (!mark.skipped || counts) && (!mark.passed || isDue() || !isValid());
    }

    Stop firstUnfinished() {
      return first(parts.stream().flatMap(p -> p.steps.stream()).toList(), Stop::isUnfinished);
    }

    boolean isUnfinished() {
      return fallsShort() || firstUnfinished() != null;
    }

    private boolean isStarted() {
      return mark.passed
          || mark.skipped
          || (item.kind != Kind.FIXED && !list().isEmpty())
          || parts.stream().flatMap(p -> p.steps.stream()).anyMatch(Stop::isStarted)
          || texts.stream()
              .anyMatch(
                  t -> t.entry.typed.containsKey(t.field) || t.entry.rejected.contains(t.field));
    }

    @Override
    public String toString() {
      return id;
    }
  }

  final Map<StepKey, Stop> all = new LinkedHashMap<>();
  final List<Stop> stops = new ArrayList<>();
  final Map<String, String> answers = new HashMap<>();

  /** The paths of the texts and lists that count. */
  final Set<String> shown = new HashSet<>();

  final boolean finishes;
  private final Item plan;
  private final StepKey revisited;
  private final int barrier;
  private boolean closing;

  /** The first {@code barrier} items of the plan are closed. */
  HubRoute(Item plan, Entry root, int barrier, StepKey revisited) {
    this.plan = plan;
    this.barrier = barrier;
    this.revisited = revisited;
    finishes = walk(plan.items, root, "", "", null, true);
  }

  /** Visits every step, and says whether the route goes on after these. */
  private boolean walk(
      List<Item> items, Entry entry, String ids, String prefix, Part part, boolean reached) {
    boolean goesOn = reached;
    Item passedOver = null;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      closing = items == plan.items ? i < barrier : closing;
      boolean on =
          goesOn
              && item != passedOver
              && holds(item, Rule.ENABLED_WHEN, prefix)
              && holds(item, Rule.EXIT, prefix);
      if (item.kind == Kind.SECTION) {
        boolean through =
            walk(
                item.items,
                entry.section(item.field()),
                ids + item.id + ".",
                prefix + item.field() + ".",
                part,
                on);
        goesOn &= through || !on;
        continue;
      }
      Stop stop = new Stop(item, entry, ids + item.id, prefix, part);
      visit(stop, ids, on);
      stop.choices = item.has(Rule.CHOICE) ? items.subList(i + 1, i + 3) : List.of();
      if ((item.has(Rule.BRANCH) && holds(item, Rule.BRANCH, prefix))
          || (item.has(Rule.CHOICE) && stop.mark.choice == items.get(i + 2))) {
        passedOver = items.get(i + 1);
      }
      goesOn &= !on || !(item.has(Rule.EXIT) || (item.has(Rule.EVENT) && !closing));
    }
    return goesOn;
  }

  private void visit(Stop stop, String ids, boolean on) {
    Item item = stop.item;
    all.put(stop.key(), stop);
    stop.closed = closing;
    stop.counts = on && (!stop.mark.skipped || stop.key().equals(revisited));
    if (on) {
      stop.position = stops.size();
      stops.add(stop);
      if (stop.part != null) {
        stop.part.steps.add(stop);
      }
    }
    switch (item.kind) {
      case STEP -> {
        for (String field : item.fields) {
          boolean last = field.equals(item.field());
          ask(
              stop,
              new Text(
                  stop.entry,
                  field,
                  stop.prefix,
                  last ? item.rules.get(Rule.DEPENDS_ON) : null,
                  last && item.has(Rule.REQUIRED)),
              !last || holds(item, Rule.SHOW_WHEN, stop.prefix));
        }
      }
      case TASKS -> {
        for (Item task : item.items) {
          Part part = new Part(ids + task.id, stop, task, null, stop.prefix, new ArrayList<>());
          stop.parts.add(part);
          walk(List.of(task), stop.entry, ids, stop.prefix, part, stop.counts);
        }
      }
      default -> visitList(stop);
    }
  }

  private void visitList(Stop stop) {
    // A fixed repeat has the entries of an earlier answer only while that answer counts.
    boolean counts =
        stop.counts && (stop.item.kind != Kind.FIXED || shown.contains(stop.listPath()));
    if (counts) {
      give(stop, stop.listPath(), stop.list().isEmpty() ? null : "" + stop.list().size());
    }
    for (int i = 0; i < stop.list().size(); i++) {
      Entry entry = stop.list().get(i);
      String prefix = stop.listPath() + "[" + i + "].";
      if (stop.item.kind == Kind.ROWS) {
        ask(stop, new Text(entry, "a", prefix, null, true), true);
        ask(stop, new Text(entry, "b", prefix, "a", true), "x".equals(entry.typed.get("a")));
      } else {
        Part part = new Part(stop.id + "[" + i + "]", stop, null, entry, prefix, new ArrayList<>());
        if (counts) {
          stop.parts.add(part);
        }
        walk(stop.item.items, entry, part.id + ".", prefix, part, counts);
      }
    }
  }

  private void ask(Stop stop, Text text, boolean visible) {
    stop.texts.add(text);
    if (stop.counts && visible) {
      give(stop, text.path(), text.entry.typed.get(text.field));
    }
  }

  private void give(Stop stop, String path, String value) {
    shown.add(path);
    if (value != null) {
      answers.put(path, value);
      stop.given.put(path, value);
    }
  }

  private boolean holds(Item item, Rule rule, String prefix) {
    return !item.has(rule) || "x".equals(answers.get(prefix + item.rules.get(rule)));
  }

  static boolean isGood(Text text) {
    String value = text.entry.typed.get(text.field);
    return !text.entry.rejected.contains(text.field)
        && (value == null ? !text.required && !text.field.equals("a") : !value.equals(Person.BAD));
  }

  /** What a step's {@code onSubmit} rests on: within its entry, and without the other tasks. */
  Map<String, String> answersUpTo(Stop step) {
    Map<String, String> values = new HashMap<>();
    for (Stop stop : stops) {
      if (step.isAbove(stop) || (stop.position < step.position && !inOtherPart(stop, step))) {
        values.putAll(stop.given);
      }
    }
    return step.innermostEntry() == null ? values : within(step.innermostEntry().prefix, values);
  }

  private static boolean inOtherPart(Stop stop, Stop step) {
    return stop.part != null
        && !stop.part.contains(step)
        && (stop.part.hub.isAbove(step) || inOtherPart(stop.part.hub, step));
  }

  static Map<String, String> within(String prefix, Map<String, String> values) {
    Map<String, String> inner = new HashMap<>();
    values.forEach(
        (path, value) -> {
          if (path.startsWith(prefix)) {
            inner.put(path.substring(prefix.length()), value);
          }
        });
    return inner;
  }

  static Status status(Part part) {
    if (waits(part)) {
      return Status.CANNOT_START_YET;
    } else if (part.steps.stream().noneMatch(Stop::isUnfinished)) {
      return Status.DONE;
    }
    return part.steps.stream().anyMatch(Stop::isStarted) ? Status.IN_PROGRESS : Status.NOT_STARTED;
  }

  private static boolean waits(Part part) {
    return part.task != null
        && part.hub.parts.stream()
            .filter(earlier -> earlier.task.id.equals(part.task.rules.get(Rule.AFTER)))
            .anyMatch(earlier -> !earlier.steps.isEmpty() && status(earlier) != Status.DONE);
  }

  static Stop first(List<Stop> steps, Predicate<Stop> test) {
    return steps.stream().filter(test).findFirst().orElse(null);
  }
}
