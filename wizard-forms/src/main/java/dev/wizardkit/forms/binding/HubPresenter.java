package dev.wizardkit.forms.binding;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.PartNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Puts one hub's parts, and its errors, into words. */
final class HubPresenter {
  private final NavigationSlice<?> navigation;
  private final FormWording texts;
  private final PartNames names;
  private final Step<?> hub;
  private final @Nullable Repeat repeat;
  private final List<HubPart> parts;
  private final boolean open;
  private final List<String> errors = new ArrayList<>();
  private final Map<HubPart, List<String>> errorsByEntry = new LinkedHashMap<>();

  HubPresenter(FormState<?> now, PartNames names, FormWording texts, Step<?> hub) {
    this.navigation = names.navigation();
    this.texts = texts;
    this.names = names;
    this.hub = hub;
    this.repeat = hub.repeat().orElse(null);
    this.parts = navigation.parts(hub.id());
    this.open = now.state().status() == WizardStatus.ACTIVE && !navigation.isClosed(hub.id());
  }

  /** Takes the errors that lie inside entries, and gives back the others. */
  Map<String, List<String>> takeErrors(
      Map<String, List<String>> all, BiFunction<String, List<String>, List<String>> wording) {
    Map<String, List<String>> others = new LinkedHashMap<>();
    all.forEach(
        (path, messages) -> {
          HubPart entry = entryHolding(path);
          if (entry == null) {
            others.put(path, messages);
            return;
          }
          for (String sentence : wording.apply(path, messages)) {
            errorsByEntry.computeIfAbsent(entry, key -> new ArrayList<>()).add(sentence);
            errors.add(texts.message("wizardkit.hub.error", names.quoted(entry), sentence));
          }
        });
    return others;
  }

  /** The errors that were taken, each after its entry's label. */
  List<String> errors() {
    return errors;
  }

  private @Nullable HubPart entryHolding(String path) {
    for (int i = 0; repeat != null && i < parts.size(); i++) {
      if (FieldPath.covers(FieldPath.row(repeat.field(), i), path)) {
        return parts.get(i);
      }
    }
    return null;
  }

  Hub hub() {
    boolean canAdd = isEditable() && navigation.canAddEntry(hub.id());
    return new Hub(
        repeat == null,
        parts.stream().map(this::item).toList(),
        canAdd ? names.addButton(hub) : null,
        note(canAdd));
  }

  /** The entries' labels, as the hub's line in the review; none where the user has no say. */
  List<Review.Answer> answers() {
    if (repeat == null || repeat.isFixed()) {
      return List.of();
    }
    String labels = String.join(", ", parts.stream().map(names::label).toList());
    return List.of(
        new Review.Answer(
            repeat.field(),
            names.titles().title(hub),
            parts.isEmpty() ? texts.message("wizardkit.hub.none") : labels,
            List.of(),
            List.of()));
  }

  private boolean isEditable() {
    return open && repeat != null && !repeat.isFixed();
  }

  private @Nullable String note(boolean canAdd) {
    String count = Integer.toString(parts.size());
    if (repeat == null) {
      long done = parts.stream().filter(part -> part.status() == HubPart.Status.DONE).count();
      return texts.message("wizardkit.hub.tasksDone", Long.toString(done), count);
    } else if (parts.isEmpty()) {
      return names.emptyNote(hub);
    }
    boolean full = isEditable() && !canAdd && navigation.stepHistory().contains(hub.id());
    return full ? texts.message("wizardkit.hub.full", count) : null;
  }

  private Hub.Item item(HubPart part) {
    boolean canOpen =
        open && part.status() != HubPart.Status.CANNOT_START_YET && !part.steps().isEmpty();
    String status = part.status().name().toLowerCase(Locale.ROOT);
    List<String> own = errorsByEntry.getOrDefault(part, List.of());
    return new Hub.Item(
        part,
        navigation.permanentId(part.id()),
        names.label(part),
        texts.message("wizardkit.hub.status." + (own.isEmpty() ? status : "invalid")),
        canOpen ? texts.message("wizardkit.hub.open." + status) : null,
        isEditable() ? texts.message("wizardkit.hub.removeQuestion", names.quoted(part)) : null,
        own);
  }
}
