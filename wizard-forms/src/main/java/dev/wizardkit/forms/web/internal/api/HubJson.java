package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.web.internal.text.NamedValues;

/** The members of a {@link JsonView} for a hub and for the route's outline. */
final class HubJson {
  private HubJson() {}

  static NamedValues of(Hub hub, boolean mayEdit) {
    return new NamedValues()
        .with("isTaskList", hub.isTaskList())
        .with("canAdd", mayEdit && hub.addLabel() != null)
        .with("addLabel", hub.addLabel())
        .with("note", hub.note())
        .with("parts", NamedValues.each(hub.items(), item -> part(item, mayEdit)));
  }

  private static NamedValues part(Hub.Item item, boolean mayEdit) {
    return new NamedValues()
        .with("id", item.id())
        .with("permanentId", item.permanentId())
        .with("label", item.label())
        .with("status", item.status().name())
        .with("statusText", item.statusText())
        .with("canOpen", mayEdit && item.openLabel() != null)
        .with("canRemove", mayEdit && item.removeQuestion() != null)
        .with("errors", item.errors());
  }

  static NamedValues of(Outline outline) {
    return new NamedValues()
        .with("position", outline.position())
        .with("total", outline.isEndKnown() ? outline.items().size() : null)
        .with("percent", outline.percent())
        .with("placeInPart", outline.placeInPart())
        .with("items", NamedValues.each(outline.items(), HubJson::item));
  }

  private static NamedValues item(Outline.Item item) {
    return new NamedValues()
        .with("title", item.title())
        .with("status", item.status().name())
        .with("target", item.target())
        .with("items", NamedValues.each(item.steps(), HubJson::item));
  }
}
