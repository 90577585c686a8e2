package dev.wizardkit.forms.web;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Hub;
import dev.wizardkit.forms.binding.Outline;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.web.internal.command.Action;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import dev.wizardkit.forms.web.internal.page.HubButtons;
import dev.wizardkit.forms.web.internal.page.IndicatorEntry;
import dev.wizardkit.forms.web.internal.page.PageButton;
import dev.wizardkit.forms.web.internal.page.PageContent;
import dev.wizardkit.forms.web.internal.page.PageLink;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The view model of one page, for templates of your own. Its texts are translated and not escaped.
 * It holds no secret. Immutable.
 *
 * <p>A page with {@link #buttons()} has one form, which posts to {@link #formUrl()}: the {@link
 * #hiddenFields()}, each field's text under its path, and the pressed button's action under the
 * name {@value #ACTION}.
 */
public final class Page {
  /** The name of every submit button. */
  public static final String ACTION = HiddenFields.ACTION;

  /** What a page is about. */
  public enum Kind {
    /** A step, with a {@link #form()}. */
    STEP,
    /** The draft was saved for later. */
    SAVED,
    /** Asks whether to cancel, or whether to remove an entry. */
    CONFIRM_CANCEL,
    /** The run was completed. */
    COMPLETED,
    /** The run was cancelled. */
    CANCELLED,
    /** The run ended on an {@code aborts()} step. */
    ABORTED,
    /** The draft was left for too long. */
    EXPIRED,
    /** There is no such draft, or it is someone else's. */
    NOT_FOUND,
    /** The request was malformed, too large or not allowed. */
    REFUSED,
    /** The server or its store failed. */
    FAILED
  }

  /** A submit button. Immutable. */
  public static final class Button {
    private final PageButton button;

    private Button(PageButton button) {
      this.button = button;
    }

    /** Its value. */
    public String action() {
      return button.action();
    }

    /** Its text. */
    public String label() {
      return button.label();
    }

    /** Whether it is a way forward. */
    public boolean isPrimary() {
      return button.primary();
    }
  }

  /** A link. Immutable. */
  public static final class Link {
    private final PageLink link;

    private Link(PageLink link) {
      this.link = link;
    }

    /** Where it leads. */
    public String url() {
      return link.url();
    }

    /** Its text. */
    public String label() {
      return link.label();
    }
  }

  /** An entry of the step indicator: a step, or a sub-wizard with its steps. Immutable. */
  public static final class Stage {
    private final IndicatorEntry entry;

    private Stage(IndicatorEntry entry) {
      this.entry = entry;
    }

    /** Its title. */
    public String title() {
      return entry.title();
    }

    /** Where it stands. */
    public StepStatus status() {
      return entry.status();
    }

    /** The value of a button that goes there; empty if there is no way. */
    public Optional<String> action() {
      return Optional.ofNullable(entry.action());
    }

    /** A sub-wizard's steps; otherwise empty. */
    public List<Stage> steps() {
      return entry.steps().stream().map(Stage::new).toList();
    }
  }

  private final PageContent content;

  Page(PageContent content) {
    this.content = content;
  }

  /** What the page is about. */
  public Kind kind() {
    return content.kind;
  }

  /** The locale of its texts. */
  public Locale locale() {
    return content.texts.locale();
  }

  /** The wizard's heading: the text with the key {@code WIZARD.title}, or else its id. */
  public String wizardTitle() {
    return content.texts.wizardTitle();
  }

  /** Whose entry the step is in, and the title of its sub-wizard. */
  public Optional<String> sectionTitle() {
    return Optional.ofNullable(content.section);
  }

  /** The page's heading. */
  public String title() {
    return content.title;
  }

  /** The text below the heading. */
  public Optional<String> description() {
    return Optional.ofNullable(content.description);
  }

  /** What the user should know about the last request, such as that it was overtaken. */
  public Optional<String> notice() {
    return Optional.ofNullable(content.notice);
  }

  /**
   * On a resume link's page, the label of a text input named {@code token}, which takes the link or
   * its fragment.
   */
  public Optional<String> linkPrompt() {
    return Optional.ofNullable(content.linkPrompt);
  }

  /** The button that repeats a move whose callback failed. */
  public Optional<Button> retry() {
    return Optional.ofNullable(content.retry).map(Button::new);
  }

  /** The step's fields and errors. */
  public Optional<StepForm> form() {
    return Optional.ofNullable(content.form);
  }

  /** What a hub lists. The action of a part's button ends in a colon and its permanent id. */
  public Optional<Hub> hub() {
    return Optional.ofNullable(content.hub).map(HubButtons::hub);
  }

  /** The count that agrees with the {@link #stages()}. */
  public Optional<Outline> outline() {
    return Optional.ofNullable(content.outline);
  }

  /** Whether this user may change the fields. */
  public boolean isEditable() {
    return content.editable;
  }

  /** The answers so far, on a step that shows them. */
  public Optional<Review> review() {
    return Optional.ofNullable(content.review);
  }

  /** How far along the route the step is. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(content.progress);
  }

  /** The route, for a step indicator. */
  public List<Stage> stages() {
    return content.stages.stream().map(Stage::new).toList();
  }

  /** The time until the step's timer falls due. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(content.timeLeft);
  }

  /** Where the form posts. */
  public String formUrl() {
    return content.formUrl;
  }

  /** The form's {@code enctype}. */
  public String formEncoding() {
    return content.formEncoding();
  }

  /** The names and values to post unseen. A name may occur twice. */
  public List<Map.Entry<String, String>> hiddenFields() {
    return List.copyOf(content.hiddenFields);
  }

  /**
   * The buttons, with those for a hub's parts. The first is the one that the Enter key should
   * press.
   */
  public List<Button> buttons() {
    return content.buttonsWithHub().stream().map(Button::new).toList();
  }

  /** Links on offer: to start again, or to go on with an unfinished run. */
  public List<Link> links() {
    return content.links.stream().map(Link::new).toList();
  }

  /** Where the review's Change link for a step leads; empty if it cannot be changed. */
  public Optional<String> changeUrl(String stepId) {
    return Optional.ofNullable(content.changeUrls.get(stepId));
  }

  /** Where an uploaded file is downloaded. */
  public String downloadUrl(Upload upload) {
    return content.urls.file(content.draftId, upload.id());
  }

  /** The action of a button that adds a row to a list. */
  public String addRowAction(FormField list) {
    return Action.Verb.ADD_ROW.with(list.path());
  }

  /** The action of a button that removes a row. */
  public String removeRowAction(FormField row) {
    return Action.Verb.REMOVE_ROW.with(row.path());
  }

  /** The action of a button that removes an uploaded file. */
  public String removeFileAction(Upload upload) {
    return Action.Verb.REMOVE_FILE.with(upload.id());
  }

  /** The action of a button that takes the answers and chosen files, and stays on the page. */
  public String updateAction() {
    return Action.Verb.UPDATE.word;
  }
}
