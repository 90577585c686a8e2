package dev.wizardkit.forms.model.hubs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * What the model knows of one entry, row or section, or of the whole run. It has an identity and no
 * index, so nothing needs renumbering when it moves.
 */
final class Entry {
  /** What is known of one step for this entry. */
  static final class Mark {
    boolean passed;
    boolean skipped;
    Item choice;
    Map<String, String> submitted;
    Map<String, String> verified;
  }

  final Entry parent;
  final Map<String, String> typed = new HashMap<>();
  final Set<String> rejected = new HashSet<>();
  private final Map<String, List<Entry>> lists = new HashMap<>();
  private final Map<String, Entry> sections = new HashMap<>();
  private final Map<Item, Mark> marks = new HashMap<>();

  Entry(Entry parent) {
    this.parent = parent;
  }

  List<Entry> list(String field) {
    return lists.computeIfAbsent(field, name -> new ArrayList<>());
  }

  Entry section(String field) {
    return sections.computeIfAbsent(field, name -> new Entry(this));
  }

  Mark mark(Item step) {
    return marks.computeIfAbsent(step, item -> new Mark());
  }

  void set(String field, String value) {
    typed.compute(field, (name, old) -> value);
    rejected.remove(field);
  }

  boolean holds(Entry other) {
    return other != null && (other == this || holds(other.parent));
  }

  boolean isBlank() {
    return flat().isEmpty() && rejectedPaths().isEmpty();
  }

  /** As {@link Person#flat}. */
  Map<String, String> flat() {
    Map<String, String> values = new HashMap<>();
    visit(
        "",
        (prefix, entry) -> {
          entry.typed.forEach((field, value) -> values.put(prefix + field, value));
          entry.lists.forEach(
              (field, list) ->
                  values.compute(
                      prefix + field, (path, old) -> list.isEmpty() ? null : "" + list.size()));
        });
    return values;
  }

  Set<String> rejectedPaths() {
    Set<String> paths = new HashSet<>();
    visit("", (prefix, entry) -> entry.rejected.forEach(field -> paths.add(prefix + field)));
    return paths;
  }

  private void visit(String prefix, BiConsumer<String, Entry> visitor) {
    visitor.accept(prefix, this);
    sections.forEach((field, section) -> section.visit(prefix + field + ".", visitor));
    lists.forEach(
        (field, list) -> {
          for (int i = 0; i < list.size(); i++) {
            list.get(i).visit(prefix + field + "[" + i + "].", visitor);
          }
        });
  }

  <T extends Person> T toData(Person.Form<T> form) {
    return form.make()
        .apply(
            Person.FIELDS.stream()
                .map(
                    field ->
                        lists.containsKey(field)
                            ? list(field).stream().map(entry -> entry.toData(form)).toList()
                            : sections.containsKey(field)
                                ? section(field).toData(form)
                                : typed.get(field))
                .toArray());
  }
}
