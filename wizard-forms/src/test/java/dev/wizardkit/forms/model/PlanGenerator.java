package dev.wizardkit.forms.model;

import dev.wizardkit.forms.model.Plan.Item;
import dev.wizardkit.forms.model.Rule.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws a plan that can always be completed: {@link Form#OK} passes every rule, ways lead forward
 * except for the event "again", and a step that waits for an event is never disabled.
 */
final class PlanGenerator {
  private final Random random;
  private final int depth;
  private final List<Item> items = new ArrayList<>();
  private final List<String> unowned =
      new ArrayList<>(List.of("a", "b", "c", "d", "e", "f", "g", "rows"));

  /** The fields that have been asked for so far, which predicates may read. */
  private final List<String> asked = new ArrayList<>();

  private final List<String> relisted = new ArrayList<>();

  /** How many of the asked fields belong to the items before the one being drawn. */
  private int askedEarlier;

  private PlanGenerator(Random random, int depth) {
    this.random = random;
    this.depth = depth;
  }

  static Plan draw(Random random) {
    Plan plan = new PlanGenerator(random, 0).plan();
    // An event is refused unless it leads to some step that is enabled.
    if (plan.allItems().anyMatch(item -> item.has(Kind.EVENT_ON))) {
      plan.items().add(new Item("review", new ArrayList<>(), null));
    }
    return plan;
  }

  private Plan plan() {
    Collections.shuffle(unowned, random);
    List<String> sections = new ArrayList<>(List.of("left", "right"));
    Collections.shuffle(sections, random);
    Plan section = null;
    int size = 3 - depth + random.nextInt(depth == 0 ? 4 : 2);
    for (int i = 0; i < size; i++) {
      if (i > 0 && depth < 2 && !sections.isEmpty() && chance(depth == 0 ? 30 : 20)) {
        if (section == null || chance(40)) {
          section = new PlanGenerator(random, depth + 1).plan();
        }
        items.add(new Item(sections.remove(0), new ArrayList<>(), section));
      } else {
        items.add(new Item("s" + i, new ArrayList<>(), null));
      }
    }
    for (int i = 0; i < size; i++) {
      Item item = items.get(i);
      askedEarlier = asked.size();
      if (item.section() == null) {
        boolean closes = i > 0 && chance(8) && requireBehindBarrier(items.get(i - 1), item.rules());
        addFields(item.rules());
        if (!closes) {
          addWays(i, item.rules());
        }
      } else {
        asked.add(item.id() + ".a");
        maybe(50, item.rules(), gate());
        addBranch(i, item.rules());
      }
    }
    return new Plan(items);
  }

  /**
   * The only way in which a field is required by a later step than its first. Further on, say
   * beyond an event, the session could not know of it in time.
   */
  private boolean requireBehindBarrier(Item previous, List<Rule> rules) {
    String field = asked.get(asked.size() - 1);
    if (Cell.of(field) != null
        || !previous.rules().contains(new Rule(Kind.OWNS, field))
        || relisted.contains(field)) {
      return false;
    }
    relisted.add(field);
    Stream.of(Kind.OWNS, Kind.REQUIRED).forEach(kind -> rules.add(new Rule(kind, field)));
    rules.add(new Rule(Kind.NO_RETURN, ""));
    return true;
  }

  private void addFields(List<Rule> rules) {
    List<String> own = new ArrayList<>();
    List<String> again = asked.stream().filter(this::mayBeListedAgain).toList();
    if (!again.isEmpty() && chance(25)) {
      own.add(pick(again));
      relisted.addAll(own);
    }
    for (int n = 1 + random.nextInt(3); n > 0 && !unowned.isEmpty(); n--) {
      own.add(unowned.remove(0));
    }
    for (String field : own) {
      rules.add(new Rule(Kind.OWNS, field));
      // A field that is listed again gets no rules, since earlier predicates may have read it.
      if (relisted.contains(field)) {
        continue;
      }
      addFieldRules(field, rules);
      if (field.equals("rows")) {
        String row = "rows[" + random.nextInt(2) + "].";
        addFieldRules(row + "kind", rules);
        addFieldRules(row + "note", rules);
      }
    }
    if (rules.stream().anyMatch(rule -> rule.subject().equals("e") || rule.subject().equals("f"))) {
      rules.add(new Rule(Kind.GROUPS, ""));
    }
    List<String> texts = new ArrayList<>(own);
    texts.retainAll(List.of("a", "b", "c", "d", "e", "f", "g"));
    // Loading into an earlier step's field could empty a dependent there on every attempt.
    texts.removeAll(relisted);
    if (!texts.isEmpty()) {
      maybe(12, rules, new Rule(Kind.LOAD_FILLS, pick(texts)));
    }
    maybe(20, rules, new Rule(Kind.SUBMIT_FILLS, pick(List.of("a", "b", "d", "app", "app"))));
  }

  /**
   * A step that lists a row's kind requires that row. And the manual does not say whose answer the
   * branch of a disabled section reads, if a step outside lists that field of the section.
   */
  private boolean mayBeListedAgain(String field) {
    return !field.endsWith(".kind")
        && items.stream()
            .filter(item -> item.section() != null && Form.covers(item.id(), field))
            .noneMatch(item -> item.has(Kind.BRANCH));
  }

  private void addFieldRules(String field, List<Rule> rules) {
    maybe(25, rules, new Rule(Kind.REQUIRED, field));
    maybe(25, rules, reading(Kind.SHOW_WHEN, field));
    if (!field.equals("rows")) {
      maybe(20, rules, reading(Kind.OPTIONS, field));
    }
    if (!asked.isEmpty()) {
      String source = chance(50) ? asked.get(asked.size() - 1) : pick(asked);
      if (!Form.covers(source, field)) {
        maybe(30, rules, new Rule(Kind.DEPENDS_ON, field, source, null, false));
      }
    }
    asked.add(field);
  }

  private void addWays(int i, List<Rule> rules) {
    int ahead = items.size() - 1 - i;
    maybe(25, rules, new Rule(Kind.OPTIONAL, ""));
    if (i > 0) {
      maybe(12, rules, new Rule(Kind.NO_RETURN, ""));
    }
    if (ahead > 0 && chance(10)) {
      rules.add(new Rule(Kind.EVENT_ON, items.get(i + 1).id()));
      maybe(50, rules, new Rule(Kind.EVENT_AGAIN, items.get(0).id()));
      return;
    }
    if (i > 0) {
      maybe(30, rules, gate());
    }
    if (ahead > 1 && chance(20)) {
      rules.add(new Rule(Kind.CHOICE, items.get(i + 1).id()));
      rules.add(new Rule(Kind.CHOICE, items.get(i + 2).id()));
    } else {
      addBranch(i, rules);
    }
  }

  private void addBranch(int i, List<Rule> rules) {
    if (i + 2 >= items.size()) {
      return;
    }
    String following = items.get(i + 1).id();
    boolean endsArm =
        i > 0 && items.get(i - 1).rules().stream().anyMatch(r -> r.subject().equals(following));
    if (endsArm && chance(50)) {
      rules.add(new Rule(Kind.NEXT, items.get(i + 2).id()));
    } else {
      maybe(35, rules, reading(Kind.BRANCH, pick(items.subList(i + 2, items.size())).id()));
    }
  }

  /** A gate on an item's own answer holds while that is blank, or nobody could come to give it. */
  private Rule gate() {
    Rule gate = reading(Kind.ENABLED_WHEN, "");
    return asked.indexOf(gate.source()) < askedEarlier
        ? gate
        : new Rule(gate.kind(), "", gate.source(), gate.value(), gate.value() == null);
  }

  private Rule reading(Kind kind, String subject) {
    List<String> sources = new ArrayList<>(asked);
    sources.removeIf(source -> source.equals("rows") || Form.covers(subject, source));
    String source = sources.isEmpty() || chance(10) ? "app" : pick(sources);
    return new Rule(kind, subject, source, pick(Arrays.asList(null, Form.OK, "x")), chance(40));
  }

  private void maybe(int percent, List<Rule> rules, Rule rule) {
    if (chance(percent)) {
      rules.add(rule);
    }
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <E> E pick(List<E> from) {
    return from.get(random.nextInt(from.size()));
  }
}
