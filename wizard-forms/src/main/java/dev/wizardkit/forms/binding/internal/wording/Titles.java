package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.internal.BoundedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The translated names of steps, sections and buttons.
 *
 * @param answersIn what the texts of a section, or of the wizard itself, can quote
 */
public record Titles(
    FormWording texts,
    Function<@Nullable Section, Quotations> answersIn,
    Predicate<String> isCurrent) {

  private static final Function<String, List<String>> KEYS =
      BoundedCache.ofTexts(4096, id -> List.of("step." + id));

  /** The wording for the texts of a step and its fields. */
  public FormWording wordingOf(Step<?> step) {
    return wordingIn(step.section().orElse(null));
  }

  public FormWording wordingIn(@Nullable Section section) {
    return texts.quoting(answersIn.apply(section));
  }

  public String title(Step<?> step) {
    String found = texts.findAsWritten(keys(step), ".title");
    if (found == null && step.title().equals(ownId(step))) {
      found = texts.findAsWritten(keys(step), ".shortTitle");
    }
    return withAnswers(step, found == null ? declaredTitle(step) : found);
  }

  /** What stands for the step in a list, where a whole question would be too long. */
  public String shortTitle(Step<?> step) {
    String found = texts.findAsWritten(keys(step), ".shortTitle");
    if (found == null) {
      found = texts.findAsWritten(keys(step), ".title");
    }
    return withAnswers(step, found == null ? declaredTitle(step) : found);
  }

  private String declaredTitle(Step<?> step) {
    String title = step.title();
    if (!title.equals(ownId(step))) {
      return title;
    }
    return title.equals("review") ? texts.message("wizardkit.review") : FormWording.humanize(title);
  }

  private String withAnswers(Step<?> step, String title) {
    if (!title.contains("{{")) {
      return title;
    }
    return isCurrent.test(step.id())
        ? wordingOf(step).fill(title)
        : withGaps(step.section().orElse(null), title);
  }

  /** Fills in a text that is shown before the answers that it quotes are given. */
  public String withGaps(@Nullable Section section, String title) {
    Quotations answers = answersIn.apply(section);
    Quotations withGaps =
        (name, source) -> {
          String text = answers.textOf(name, source);
          return "".equals(text) ? Quotations.GAP : text;
        };
    return texts.quoting(withGaps).fill(title);
  }

  /** Whether the title is the application's, and not made from the step's id. */
  public boolean isSet(Step<?> step) {
    return !step.title().equals(ownId(step)) || texts.findAsWritten(keys(step), ".title") != null;
  }

  public @Nullable String description(Step<?> step) {
    String description = find(wordingOf(step), keys(step), ".description", step.description());
    return description.isEmpty() ? null : description;
  }

  public String title(Section section) {
    int prefix = section.parent().map(parent -> parent.id().length() + 1).orElse(0);
    String ownId = section.id().substring(prefix);
    List<String> keys = new ArrayList<>(List.of("section." + key(section.id(), section)));
    section.parent().ifPresent(parent -> keys.add(parent.definition().id() + ".section." + ownId));
    String declared = section.title().equals(ownId) ? FormWording.humanize(ownId) : section.title();
    return find(wordingIn(section.parent().orElse(null)), keys, ".title", declared);
  }

  public String button(Step<?> step, String event) {
    List<String> keys = new ArrayList<>();
    keys(step).forEach(key -> keys.add(key + ".button"));
    step.section().ifPresent(section -> keys.add(section.definition().id() + ".button"));
    keys.add("button");
    return find(
        wordingOf(step),
        keys,
        "." + event,
        step.buttons().getOrDefault(event, FormWording.humanize(event)));
  }

  /** A text from the definition quotes as one from the bundle does. */
  private static String find(FormWording texts, List<String> keys, String suffix, String declared) {
    String text = texts.find(keys, suffix);
    return text == null ? texts.fill(declared) : text;
  }

  private static String ownId(Step<?> step) {
    return step.id().substring(step.section().map(s -> s.id().length() + 1).orElse(0));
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
  public static List<String> keys(Step<?> step) {
    Section section = step.section().orElse(null);
    return section == null
        ? KEYS.apply(step.id())
        : List.of(
            "step." + key(step.id(), section),
            section.definition().id() + ".step" + step.id().substring(section.id().length()));
  }
}
