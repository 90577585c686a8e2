package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.internal.TextDirection;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hub on a page. Its actions name parts by their permanent ids.
 *
 * @param id the hub's permanent id
 */
public record HubButtons(Hub hub, String id, boolean mayEdit) {
  public @Nullable String open(Hub.Item item) {
    return mayEdit && item.openLabel() != null ? Verb.OPEN.with(item.permanentId()) : null;
  }

  public @Nullable String remove(Hub.Item item) {
    return mayEdit && item.removeQuestion() != null
        ? Verb.ASK_REMOVE.with(item.permanentId())
        : null;
  }

  public @Nullable PageButton add() {
    String label = hub.addLabel();
    return mayEdit && label != null ? new PageButton(Verb.ADD_ENTRY.with(id), label, false) : null;
  }

  /** With labels that stand alone, for a template that knows nothing of hubs. */
  List<PageButton> all(WebTexts texts) {
    List<PageButton> buttons = new ArrayList<>();
    for (Hub.Item item : hub.items()) {
      String label = TextDirection.isolate(item.label(), texts.locale());
      String open = open(item);
      String remove = remove(item);
      if (open != null) {
        buttons.add(new PageButton(open, texts.get("hub.open", label, item.statusText()), false));
      }
      if (remove != null) {
        buttons.add(new PageButton(remove, texts.get("hub.remove", label), false));
      }
    }
    PageButton add = add();
    if (add != null) {
      buttons.add(add);
    }
    return buttons;
  }
}
