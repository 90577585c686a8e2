package dev.wizardkit.forms.web;

import dev.wizardkit.core.Progress;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.Page.Button;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.Page.Link;
import dev.wizardkit.forms.web.Page.Stage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page while it is put together. Nothing changes it once a {@link Page} shows it. */
final class PageContent {
  final Wording wording;
  final Urls urls;
  final Map<String, String> hiddenFields = new LinkedHashMap<>();
  final List<Map.Entry<String, String>> resent = new ArrayList<>();
  final List<Button> buttons = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  final Map<String, String> changeUrls = new HashMap<>();
  String draftId = "";
  String formUrl = "";
  boolean editable;
  boolean checksOnLeave;
  boolean endIsKnown;
  List<Stage> stages = List.of();
  @Nullable String description;
  @Nullable String notice;
  @Nullable Button retry;
  @Nullable String section;
  @Nullable StepForm form;
  @Nullable Review review;
  @Nullable Progress progress;
  @Nullable Duration timeLeft;

  final Kind kind;
  final String title;

  PageContent(Exchange exchange, Kind kind, String title) {
    this.wording = exchange.wording();
    this.urls = exchange.urls;
    this.kind = kind;
    this.title = title;
  }

  boolean takesFiles() {
    return form != null && form.allFields().stream().anyMatch(Attachments::takesFiles);
  }
}
