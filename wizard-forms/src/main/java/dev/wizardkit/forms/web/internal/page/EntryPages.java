package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.command.Action.Verb;
import dev.wizardkit.forms.web.internal.command.DraftCommand;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Urls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the pages about an entry that is to be removed, or has been. All ids are permanent. */
public final class EntryPages {
  private EntryPages() {}

  /** Empty if the hub has no such entry to remove. */
  public static Optional<PageContent> confirmRemoval(
      RequestContext context,
      DraftResult<?> draft,
      String hubId,
      String entryId,
      @Nullable String returnTo) {
    String url = Urls.withParameter(context.urls.step(draft.id(), hubId), "return", returnTo);
    return draft
        .wizard()
        .navigation()
        .currentId(hubId)
        .filter(id -> draft.mayEdit())
        .flatMap(context.bind(draft.wizard())::hub)
        .flatMap(hub -> hub.items().stream().filter(i -> i.permanentId().equals(entryId)).findAny())
        .map(Hub.Item::removeQuestion)
        .map(
            question -> {
              PageContent page =
                  new PageContent(
                      context,
                      MessagePages.textsAbout(context, draft),
                      Kind.CONFIRM_CANCEL,
                      question);
              page.description = page.texts.get("hub.remove.text");
              page.buttons.add(
                  new PageButton(
                      Verb.REMOVE_ENTRY.with(entryId), page.texts.get("hub.remove.yes"), true));
              page.links.add(new PageLink(url, page.texts.get("hub.remove.no")));
              HiddenFields.addTo(page, context, url, draft.revision());
              page.addHidden(HiddenFields.ABOUT, entryId);
              return page;
            });
  }

  /**
   * Shows what was typed for a step of an entry that is gone, and offers to add it as a new one.
   *
   * @param entryField the entry's path in the names of the typed fields
   */
  public static PageContent removed(
      RequestContext context,
      DraftResult<?> draft,
      String stepId,
      String entryField,
      Map<String, List<String>> typed) {
    PageContent page =
        new PageContent(context, Kind.REFUSED, context.texts().get("hub.gone.title"));
    page.description = page.texts.get("hub.gone.text");
    page.notice = MessagePages.typed(page.texts, typed);
    NavigationSlice<?> navigation = draft.wizard().navigation();
    String hubId = FieldPath.holderOf(stepId.substring(0, stepId.lastIndexOf(']') + 1));
    String hub = navigation.currentId(hubId).orElse(null);
    if (hub != null && DraftCommand.isOpen(draft.wizard(), hub) && navigation.canAddEntry(hub)) {
      page.buttons.add(
          new PageButton(Verb.ADD_ENTRY.with(hubId), page.texts.get("hub.gone.add"), true));
      HiddenFields.addTo(page, context, context.urls.step(draft.id(), hubId), draft.revision());
      page.addHidden(HiddenFields.ABOUT, stepId);
      page.addHidden(HiddenFields.ENTRY, entryField);
      typed.forEach((name, values) -> values.forEach(text -> page.addHidden(name, text)));
    }
    page.links.add(new PageLink(context.urls.draft(draft.id()), page.texts.get("hub.gone.leave")));
    return page;
  }
}
