package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import java.util.List;

/** Gives the outline's items their buttons. */
final class StepIndicator {
  private StepIndicator() {}

  static List<IndicatorEntry> of(
      List<Outline.Item> items, NavigationSlice<?> navigation, boolean mayMove) {
    return items.isEmpty()
        ? List.of()
        : items.stream().map(item -> entry(item, navigation, mayMove)).toList();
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
