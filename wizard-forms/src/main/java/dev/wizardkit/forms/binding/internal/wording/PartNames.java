package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.internal.TextDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What entries and tasks are called. An entry's name comes from its answers. */
public record PartNames(
    WizardDefinition<?> definition,
    NavigationSlice<?> navigation,
    Titles titles,
    FormWording texts) {

  public String label(HubPart part) {
    Step<?> hub = definition.step(part.hubId());
    if (hub.repeat().isPresent()) {
      return part.label().isBlank()
          ? texts.row(noun(hub), FieldPath.index(part.id()))
          : part.label();
    }
    for (String stepId : part.steps()) {
      if (stepId.equals(part.id())) {
        return titles.shortTitle(definition.step(stepId));
      }
      for (Section in : sectionsAround(definition.step(stepId))) {
        if (in.id().equals(part.id())) {
          return titles.title(in);
        }
      }
    }
    return part.label();
  }

  /** The label as it stands inside a sentence. */
  public String quoted(HubPart part) {
    return TextDirection.isolate(label(part), texts.locale());
  }

  /** A sub-wizard's title, or an entry's label. */
  public String title(Section section) {
    if (!section.isEntry()) {
      return titles.title(section);
    }
    String first = section.id() + "." + section.definition().initialStep().id();
    HubPart part = navigation.partOf(first).orElseThrow();
    while (!part.id().equals(section.id())) {
      part = navigation.partOf(part.hubId()).orElseThrow();
    }
    return label(part);
  }

  /** The entries that the step is in, outermost first, and then its own sub-wizard. */
  public @Nullable String caption(Step<?> step) {
    String caption = null;
    List<Section> around = sectionsAround(step);
    for (int i = 0; i < around.size(); i++) {
      if (i == 0 || around.get(i).isEntry()) {
        String title = title(around.get(i));
        caption = caption == null ? title : texts.message("wizardkit.hub.within", title, caption);
      }
    }
    return caption;
  }

  /** A fixed repeat has no line in the review, and its entries are named under another hub too. */
  public @Nullable String headingInReview(Step<?> step) {
    String caption = caption(step);
    HubPart entry = entryAround(step) == null ? null : navigation.partOf(step.id()).orElse(null);
    if (caption == null || entry == null) {
      return caption;
    }
    Step<?> hub = definition.step(entry.hubId());
    return hub.repeat().filter(Repeat::isFixed).isPresent()
        ? texts.message("wizardkit.hub.within", caption, titles.shortTitle(hub))
        : caption;
  }

  public String addButton(Step<?> hub) {
    String noun = noun(hub);
    boolean plain = noun.matches("\\p{Lu}\\P{Lu}+") && !texts.locale().getLanguage().equals("de");
    return titles
        .wordingOf(hub)
        .find(
            Titles.keys(hub),
            ".add",
            texts.message("wizardkit.hub.add", plain ? noun.toLowerCase(texts.locale()) : noun));
  }

  public String emptyNote(Step<?> hub) {
    boolean fixed = hub.repeat().orElseThrow().isFixed();
    String key = fixed ? "wizardkit.hub.emptyFixed" : "wizardkit.hub.empty";
    return titles.wordingOf(hub).find(Titles.keys(hub), ".empty", texts.message(key));
  }

  private String noun(Step<?> hub) {
    Repeat repeat = hub.repeat().orElseThrow();
    Class<?> type = repeat.definition().dataType();
    String name =
        Map.class.isAssignableFrom(type) ? repeat.definition().id() : type.getSimpleName();
    FormWording wording = titles.wordingOf(hub);
    String asRow =
        wording.find(
            List.of(FieldPath.withoutIndexes(repeat.field())),
            ".row.label",
            FormWording.humanize(name));
    return wording.find(Titles.keys(hub), ".entry", asRow);
  }

  /** Innermost first. */
  public static List<Section> sectionsAround(Step<?> step) {
    if (step.section().isEmpty()) {
      return List.of();
    }
    List<Section> around = new ArrayList<>();
    for (Section in = step.section().orElse(null); in != null; in = in.parent().orElse(null)) {
      around.add(in);
    }
    return around;
  }

  /** The innermost entry that the step is in. */
  public static @Nullable Section entryAround(Step<?> step) {
    return sectionsAround(step).stream().filter(Section::isEntry).findFirst().orElse(null);
  }
}
