package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.Step;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Guidance;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.body.FileFields;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.body.MultipartBody;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.http.Urls;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page while it is put together. Nothing changes it once it is shown. */
public final class PageContent {
  public final WebTexts texts;
  public final Urls urls;
  public final List<Map.Entry<String, String>> hiddenFields = new ArrayList<>();
  public final List<PageButton> buttons = new ArrayList<>();
  public final List<PageLink> links = new ArrayList<>();
  public final Map<String, String> changeUrls = new HashMap<>();
  public String draftId = "";
  public String formUrl = "";
  public boolean editable;
  public boolean checksOnLeave;

  public List<IndicatorEntry> stages = List.of();
  public @Nullable String description;
  public @Nullable Guidance body;
  public @Nullable String reference;
  public @Nullable String notice;
  public @Nullable String linkPrompt;
  public @Nullable PageButton retry;
  public @Nullable String section;
  public @Nullable StepForm form;
  public @Nullable Step<?> step;
  public @Nullable HubButtons hub;
  public @Nullable Outline outline;
  public @Nullable Review review;
  public @Nullable Progress progress;
  public @Nullable Duration timeLeft;

  public final Kind kind;
  public final String title;

  PageContent(RequestContext context, Kind kind, String title) {
    this(context, context.texts(), kind, title);
  }

  PageContent(RequestContext context, WebTexts texts, Kind kind, String title) {
    this.texts = texts;
    this.urls = context.urls;
    this.kind = kind;
    this.title = title;
  }

  public void addHidden(String name, String value) {
    hiddenFields.add(Map.entry(name, value));
  }

  /** The buttons with a hub's after the ways forward, for a template that lists no parts. */
  public List<PageButton> buttonsWithHub() {
    List<PageButton> all = new ArrayList<>(buttons);
    if (hub != null) {
      all.addAll((int) buttons.stream().takeWhile(PageButton::primary).count(), hub.all(texts));
    }
    return all;
  }

  public String formEncoding() {
    return takesFiles() ? MultipartBody.TYPE : FormBody.URL_ENCODED;
  }

  public boolean takesFiles() {
    for (FormField field : form == null ? List.<FormField>of() : form.allFields()) {
      if (FileFields.takesFiles(field)) {
        return true;
      }
    }
    return false;
  }
}
