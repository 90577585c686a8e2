package dev.wizardkit.forms.model.hubs;

import dev.wizardkit.forms.model.hubs.Item.Kind;
import dev.wizardkit.forms.model.hubs.Item.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Draws wizards that can be completed. Each text has one step, and rules read earlier answers:
 * fields that steps share are for the model without hubs.
 */
final class ItemGenerator {
  /** In a larger wizard, commands seldom meet. */
  private static final int MOST_ITEMS = 18;

  private final Random random;
  private final boolean outerRules;
  private int ids;

  ItemGenerator(Random random) {
    this.random = random;
    this.outerRules = chance(70);
  }

  Item draw() {
    Item root;
    do {
      root = new Item(Kind.SECTION, "root");
      fill(root, 0, false);
    } while (root.all().count() > MOST_ITEMS
        || root.all().allMatch(item -> item.kind == Kind.STEP || item.kind == Kind.SECTION));
    addBarriers(root.items);
    // A load at the start is no part of a command.
    root.all()
        .filter(item -> item.kind != Kind.SECTION)
        .findFirst()
        .orElseThrow()
        .rules
        .remove(Rule.LOAD);
    return root;
  }

  private void fill(Item level, int depth, boolean inPart) {
    boolean fixed = level.kind == Kind.FIXED;
    if (!outerRules || depth == 0 || chance(30)) {
      level.rules.put(Rule.BEAN_RULES, "");
    }
    List<String> texts = new ArrayList<>(fixed ? List.of("d", "e") : List.of("a", "b", "c"));
    List<String> free =
        new ArrayList<>(
            fixed
                ? List.of("pets")
                : List.of("kids", "kids", "kids", "rows", "left", "right", "tasks"));
    List<String> earlier = new ArrayList<>(fixed ? List.of("a") : List.of());
    List<String> lists = new ArrayList<>();
    int size = depth == 0 ? 2 + random.nextInt(4) : 1 + random.nextInt(depth == 1 ? 3 : 2);
    while (level.items.size() < size || (!fixed && texts.contains("a"))) {
      Item item;
      if (depth < 3 && !free.isEmpty() && chance(45 - 15 * depth)) {
        item = container(free, lists, earlier, depth, inPart);
      } else if (!lists.isEmpty() && chance(50)) {
        item = fixedOver(lists.remove(0), earlier, depth);
      } else if (inPart
          && !level.items.isEmpty()
          && !earlier.isEmpty()
          && !last(earlier).equals(fixed ? "a" : "")
          && chance(12)) {
        item = new Item(Kind.STEP, "s" + ids++);
        item.rules.put(Rule.EXIT, last(earlier));
        level.items.add(item);
        item = step(texts, earlier);
      } else {
        item = step(texts, earlier);
      }

      addFork(level.items, item);
      level.items.add(item);
    }
  }

  private Item step(List<String> texts, List<String> earlier) {
    Item step = new Item(Kind.STEP, "s" + ids++);
    gate(step, earlier);
    maybe(15, step, Rule.OPTIONAL, "");
    if (texts.isEmpty()) {
      return step;
    }
    maybe(25, step, Rule.SUBMIT, "");
    maybe(12, step, Rule.LOAD, "");
    maybe(50, step, Rule.REQUIRED, "");
    step.fields.add(texts.remove(0));
    if (!texts.isEmpty() && chance(30)) {
      earlier.add(step.field());
      step.fields.add(texts.remove(0));
      maybe(70, step, Rule.SHOW_WHEN, any(earlier));
    } else {
      // What onSubmit has filled in is not asked about.
      maybe(
          step.has(Rule.SUBMIT) && !step.has(Rule.REQUIRED) ? 0 : 20, step, Rule.VALIDATE_ONCE, "");
    }
    maybe(30, step, Rule.DEPENDS_ON, any(earlier));
    earlier.add(step.field());
    return step;
  }

  private Item container(
      List<String> free, List<String> lists, List<String> earlier, int depth, boolean inPart) {
    String field = any(free);
    free.removeIf(field::equals);
    Kind kind =
        switch (field) {
          case "tasks" -> free.contains("left") || free.contains("right") ? Kind.TASKS : Kind.STEP;
          case "rows" -> Kind.ROWS;
          case "left", "right" -> Kind.SECTION;
          default -> Kind.REPEAT;
        };
    Item item =
        field.equals("tasks") ? new Item(kind, "t" + ids++) : new Item(kind, "h" + ids++, field);
    gate(item, earlier);
    if (kind == Kind.TASKS) {
      addTasks(item, free, lists, earlier, depth);
    } else if (kind == Kind.SECTION || kind == Kind.REPEAT) {
      fill(item, depth + 1, inPart || kind == Kind.REPEAT);
    }
    if (kind != Kind.SECTION && kind != Kind.STEP) {
      maybe(15, item, Rule.SUBMIT, "");
      maybe(20, item, Rule.OPTIONAL, "");
    }
    if (kind == Kind.REPEAT || kind == Kind.ROWS) {
      maybe(kind == Kind.REPEAT ? 30 : 0, item, Rule.REQUIRED, "");
      maybe(35, item, Rule.DEPENDS_ON, any(earlier));
      if (!field.equals("pets")) {
        lists.add(field);
      }
    }
    return item;
  }

  private void addTasks(
      Item hub, List<String> free, List<String> lists, List<String> earlier, int depth) {
    List<String> tasks = new ArrayList<>(free);
    tasks.remove("rows");
    while (!tasks.isEmpty() && (hub.items.size() < 2 || chance(70))) {
      Item task =
          !lists.isEmpty() && chance(40)
              ? fixedOver(lists.remove(0), earlier, depth)
              : container(tasks, lists, earlier, depth, true);
      if (!hub.items.isEmpty()) {
        maybe(50, task, Rule.AFTER, any(hub.items).id);
      }
      hub.items.add(task);
    }
    free.removeIf(field -> !field.equals("rows") && !tasks.contains(field));
  }

  private Item fixedOver(String list, List<String> earlier, int depth) {
    Item hub = new Item(Kind.FIXED, "f" + ids++, list);
    gate(hub, earlier);
    fill(hub, depth + 1, true);
    return hub;
  }

  /** Lets the step before the last item go round it, to the next. */
  private void addFork(List<Item> items, Item next) {
    if (items.size() < 2 || !isPlain(next) || !isPlain(last(items))) {
      return;
    }
    Item fork = items.get(items.size() - 2);
    boolean passedOver = items.size() > 2 && isFork(items.get(items.size() - 3));
    if (fork.kind == Kind.STEP
        && !fork.fields.isEmpty()
        && isPlain(fork)
        && !fork.has(Rule.OPTIONAL)
        && !passedOver) {
      maybe(50, fork, chance(50) ? Rule.BRANCH : Rule.CHOICE, fork.fields.get(0));
    }
  }

  private void addBarriers(List<Item> items) {
    List<String> earlier = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (!isPlain(item) || (i > 0 && isFork(items.get(i - 1)))) {
        continue;
      }
      maybe(i > 0 ? 20 : 0, item, Rule.NO_RETURN, "");
      if (item.kind == Kind.STEP
          && !isFork(item)
          && !item.has(Rule.OPTIONAL)
          && i + 1 < items.size()
          && isPlain(items.get(i + 1))) {
        maybe(60, item, Rule.EVENT, any(earlier));
      }
      earlier.add(item.id);
    }
  }

  private static boolean isFork(Item item) {
    return item.has(Rule.BRANCH) || item.has(Rule.CHOICE);
  }

  private static boolean isPlain(Item item) {
    return item.kind != Kind.SECTION && !item.has(Rule.ENABLED_WHEN) && !item.has(Rule.EXIT);
  }

  private void gate(Item item, List<String> earlier) {
    maybe(25, item, Rule.ENABLED_WHEN, any(earlier));
  }

  private void maybe(int percent, Item item, Rule rule, String value) {
    if (value != null && chance(percent)) {
      item.rules.put(rule, value);
    }
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <E> E any(List<E> from) {
    return from.isEmpty() ? null : from.get(random.nextInt(from.size()));
  }

  private static <E> E last(List<E> list) {
    return list.get(list.size() - 1);
  }
}
