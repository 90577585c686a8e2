package dev.wizardkit.forms.web.internal.template;

import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.web.internal.page.HubButtons;
import dev.wizardkit.forms.web.internal.page.PageButton;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.TemplateValues;

/** A hub as its template sees it. */
final class HubModel {
  private HubModel() {}

  static TemplateValues of(HubButtons buttons) {
    Hub hub = buttons.hub();
    PageButton add = buttons.add();
    return new TemplateValues()
        .with("isTaskList", hub.isTaskList())
        .with("hasParts", !hub.items().isEmpty())
        .with("parts", NamedValues.each(hub.items(), item -> part(buttons, item)))
        .with("note", hub.note())
        .with("addAction", add == null ? null : add.action())
        .with("addLabel", hub.addLabel());
  }

  private static TemplateValues part(HubButtons buttons, Hub.Item item) {
    return new TemplateValues()
        .with("id", item.id())
        .with("label", item.label())
        .with("status", PageModel.word(item.status()))
        .with("statusText", item.statusText())
        .with("errors", item.errors())
        .with("openAction", buttons.open(item))
        .with("openLabel", item.openLabel())
        .with("removeAction", buttons.remove(item));
  }
}
