package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives the outline's items their buttons. */
final class StepIndicator {
  private StepIndicator() {}

  static List<IndicatorEntry> of(
      List<Outline.Item> items, NavigationSlice<?> navigation, boolean mayMove) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<IndicatorEntry> entries = new ArrayList<>(items.size());
    for (Outline.Item item : items) {
      entries.add(entry(item, navigation, mayMove));
    }
    return Collections.unmodifiableList(entries);
  }

  private static IndicatorEntry entry(
      Outline.Item item, NavigationSlice<?> navigation, boolean mayMove) {
    String target = item.target();
    String action = null;
    if (mayMove && target != null) {
      action = (target.contains("[") ? Verb.OPEN : Verb.GOTO).with(navigation.permanentId(target));
    }
    return new IndicatorEntry(
        item.title(), item.status(), action, of(item.steps(), navigation, mayMove));
  }
}
