package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.data.FieldPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The translated names of steps, sections and buttons. */
public record Titles(FormWording texts) {

  public String title(Step<?> step) {
    String ownId = step.id().substring(step.section().map(s -> s.id().length() + 1).orElse(0));
    String declared = step.title().equals(ownId) ? FormWording.humanize(ownId) : step.title();
    return texts.find(keys(step), ".title", declared);
  }

  public @Nullable String description(Step<?> step) {
    String description = texts.find(keys(step), ".description", step.description());
    return description.isEmpty() ? null : description;
  }

  public String title(Section section) {
    int prefix = section.parent().map(parent -> parent.id().length() + 1).orElse(0);
    String ownId = section.id().substring(prefix);
    List<String> keys = new ArrayList<>(List.of("section." + key(section.id(), section)));
    section.parent().ifPresent(parent -> keys.add(parent.definition().id() + ".section." + ownId));
    String declared = section.title().equals(ownId) ? FormWording.humanize(ownId) : section.title();
    return texts.find(keys, ".title", declared);
  }

  public String button(Step<?> step, String event) {
    List<String> keys = new ArrayList<>();
    keys(step).forEach(key -> keys.add(key + ".button"));
    step.section().ifPresent(section -> keys.add(section.definition().id() + ".button"));
    keys.add("button");
    return texts.find(
        keys, "." + event, step.buttons().getOrDefault(event, FormWording.humanize(event)));
  }

  /** All entries share their keys, which therefore have no index. */
  private static String key(String id, @Nullable Section section) {
    for (Section in = section; in != null; in = in.parent().orElse(null)) {
      if (in.isEntry()) {
        return FieldPath.withoutIndexes(id);
      }
    }
    return id;
  }

  /** A sub-wizard's step also answers to the key that it has in its own wizard. */
  static List<String> keys(Step<?> step) {
    List<String> keys =
        new ArrayList<>(List.of("step." + key(step.id(), step.section().orElse(null))));
    step.section()
        .ifPresent(
            section ->
                keys.add(
                    section.definition().id()
                        + ".step"
                        + step.id().substring(section.id().length())));
    return keys;
  }
}
