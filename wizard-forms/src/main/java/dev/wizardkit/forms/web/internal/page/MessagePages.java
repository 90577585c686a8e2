package dev.wizardkit.forms.web.internal.page;

import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Confirmation;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.web.Page.Kind;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.context.Detours;
import dev.wizardkit.forms.web.internal.context.RequestContext;
import dev.wizardkit.forms.web.internal.context.RunStart;
import dev.wizardkit.forms.web.internal.http.Digits;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the pages that show no step. */
public final class MessagePages {
  private static final int MAX_UNFINISHED = 3;

  private MessagePages() {}

  public static PageContent ended(RequestContext context, Wizard<?> wizard) {
    WizardStatus status = wizard.state().status();
    Step<?> step = wizard.state().currentStep();
    Kind kind = Kind.valueOf(status.name());
    String key = status.name().toLowerCase(Locale.ROOT);
    BoundWizard run = context.bind(wizard);
    WebTexts texts = context.texts().about(run);
    PageContent page;
    if (kind != Kind.CANCELLED && (step.completes() || step.aborts())) {
      StepForm form = run.step();
      page = new PageContent(context, texts, kind, form.title());
      page.description = form.description();
      page.body = form.body();
    } else {
      page = standard(context, texts, kind, key);
    }
    Confirmation confirmation = run.confirmation().orElse(null);
    if (confirmation != null) {
      page.reference = confirmation.reference();
      page.body = confirmation.body();
      page.review = confirmation.answers();
    }
    offerToStartAgain(context, page);
    return page;
  }

  /** Has finished drafts keep what {@link #ended} shows of their answers. */
  public static void keepWhatIsShown(WizardSessions<?> sessions, Binder binder) {
    AdminAccessProvider.open(sessions)
        .readLastPagesWith(
            wizard -> {
              Step<?> step = wizard.state().currentStep();
              BoundWizard form = binder.bind(wizard);
              if (step.completes() || step.aborts()) {
                form.step();
              } else {
                String key =
                    "wizardkit.web." + wizard.state().status().name().toLowerCase(Locale.ROOT);
                form.text(key + ".title", "");
                form.text(key + ".text", "");
              }
              form.confirmation();
              form.text(wizard.definition().id() + ".title", "");
            });
  }

  public static PageContent saved(RequestContext context, DraftResult<?> draft) {
    WebTexts texts = textsAbout(context, draft);
    PageContent page = new PageContent(context, texts, Kind.SAVED, texts.get("saved.title"));
    page.description = texts.get("saved.text", date(context, draft.expiresAt()));
    String link = Objects.toString(context.query().get("saved"), "");
    page.notice = link.equals("sent") || link.equals("unsent") ? texts.get("saved." + link) : null;
    String until = Objects.toString(context.query().get("until"), "");
    if (link.equals("sent") && Digits.areAllOf(until)) {
      long end = Math.min(Long.parseLong(until), draft.expiresAt().getEpochSecond());
      page.notice += " " + texts.get("saved.linkEnds", time(context, Instant.ofEpochSecond(end)));
    }
    page.links.add(new PageLink(context.urls.draft(draft.id()), texts.get("saved.continue")));
    return page;
  }

  /** Names the zone unless it is the user's own. */
  private static String time(RequestContext context, Instant instant) {
    Optional<ZoneId> own = context.actor().zone();
    DateTimeFormatterBuilder format =
        new DateTimeFormatterBuilder().appendLocalized(FormatStyle.LONG, FormatStyle.SHORT);
    return (own.isPresent() ? format : format.appendPattern(" (O)"))
        .toFormatter(context.texts().locale())
        .format(instant.atZone(own.orElse(context.settings.sessions().clock().getZone())));
  }

  /** Says so if the user goes again, since a verified result no longer holds. */
  public static PageContent leaving(RequestContext context, String url, boolean again) {
    PageContent page = standard(context, Kind.SAVED, "leaving");
    page.notice = again ? page.texts.get("leaving.again") : null;
    page.links.add(new PageLink(url, page.texts.get("detour")));
    return page;
  }

  public static PageContent confirmCancel(RequestContext context, DraftResult<?> draft) {
    PageContent page = standard(context, textsAbout(context, draft), Kind.CONFIRM_CANCEL, "cancel");
    page.notice = Detours.isAnyUnsettled(context, draft) ? page.texts.get("cancel.detour") : null;
    String url = context.urls.draft(draft.id());
    page.buttons.add(new PageButton(Action.Verb.CANCEL.word, page.texts.get("cancel.yes"), true));
    page.links.add(new PageLink(url, page.texts.get("cancel.no")));
    HiddenFields.addTo(page, context, url, draft.revision());
    return page;
  }

  public static List<PageLink> unfinished(RequestContext context) {
    List<PageLink> links = new ArrayList<>();
    for (DraftResult<?> draft : context.settings.sessions().list(context.actor())) {
      if (draft.kind() == DraftResult.Kind.UNREADABLE) {
        links.add(
            new PageLink(context.urls.draft(draft.id()), context.texts().get("unreadable.title")));
      } else if (draft.kind() == DraftResult.Kind.OK) {
        Wizard<?> wizard = draft.wizard();
        String title = context.bind(wizard).stepTitle(wizard.state().currentStepId());
        String label = context.texts().get("resume", title, date(context, draft.updatedAt()));
        links.add(new PageLink(context.urls.draft(draft.id()), label));
      }
      if (links.size() == MAX_UNFINISHED) {
        break;
      }
    }
    return links;
  }

  public static PageContent standard(RequestContext context, Kind kind, String key) {
    return standard(context, context.texts(), kind, key);
  }

  static WebTexts textsAbout(RequestContext context, DraftResult<?> draft) {
    return context.texts().about(context.bind(draft.wizard()));
  }

  private static PageContent standard(
      RequestContext context, WebTexts texts, Kind kind, String key) {
    PageContent page = new PageContent(context, texts, kind, texts.get(key + ".title"));
    page.description = page.texts.get(key + ".text");
    return page;
  }

  /** Gives the user unsaved text back, to copy. Null if there is none; a tick is no text. */
  public static @Nullable String typed(WebTexts texts, Map<String, List<String>> fields) {
    List<String> typed =
        fields.values().stream()
            .flatMap(List::stream)
            .filter(text -> !text.isBlank() && !text.equals("true") && !text.equals("false"))
            .toList();
    return typed.isEmpty() ? null : texts.get("typed", String.join(" · ", typed));
  }

  public static void offerToStartAgain(RequestContext context, PageContent page) {
    RunStart.again(context)
        .ifPresent(url -> page.links.add(new PageLink(url, page.texts.get("startAgain"))));
  }

  private static String date(RequestContext context, Instant instant) {
    ZoneId standard = context.settings.sessions().clock().getZone();
    return context.texts().date(instant, context.actor().zone().orElse(standard));
  }
}
