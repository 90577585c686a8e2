package dev.wizardkit.forms.web;

import dev.wizardkit.core.Progress;
import dev.wizardkit.core.StepStatus;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.binding.Upload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
  public static final String ACTION = "_action";

  /** What a page is about. */
  public enum Kind {
    /** A step, with a {@link #form()}. */
    STEP,
    /** The draft was saved for later. */
    SAVED,
    /** Asks whether to cancel. */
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

  /**
   * A submit button.
   *
   * @param action its value
   * @param label its text
   * @param primary whether it is a way forward
   */
  public record Button(String action, String label, boolean primary) {}

  /**
   * A link.
   *
   * @param url where it leads
   * @param label its text
   */
  public record Link(String url, String label) {}

  /**
   * An entry of the step indicator: a step, or a sub-wizard with its steps.
   *
   * @param title its title
   * @param status where it stands
   * @param action the value of a button that goes there; null if there is no way
   * @param steps a sub-wizard's steps; otherwise empty
   */
  public record Stage(String title, StepStatus status, @Nullable String action, List<Stage> steps) {
    /** Copies the list. */
    public Stage {
      steps = List.copyOf(steps);
    }
  }

  // Filled by this package before the page is handed out.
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

  private final Kind kind;
  private final String title;

  Page(Exchange exchange, Kind kind, String title) {
    this.wording = exchange.wording();
    this.urls = exchange.urls;
    this.kind = kind;
    this.title = title;
  }

  /** What the page is about. */
  public Kind kind() {
    return kind;
  }

  /** The locale of its texts. */
  public Locale locale() {
    return wording.locale();
  }

  /** The wizard's heading: the text with the key {@code WIZARD.title}, or else its id. */
  public String wizardTitle() {
    return wording.wizardTitle();
  }

  /** The title of the step's sub-wizard. */
  public Optional<String> sectionTitle() {
    return Optional.ofNullable(section);
  }

  /** The page's heading. */
  public String title() {
    return title;
  }

  /** The text below the heading. */
  public Optional<String> description() {
    return Optional.ofNullable(description);
  }

  /** What the user should know about the last request, such as that it was overtaken. */
  public Optional<String> notice() {
    return Optional.ofNullable(notice);
  }

  /** The button that repeats a move whose callback failed. */
  public Optional<Button> retry() {
    return Optional.ofNullable(retry);
  }

  /** The step's fields and errors. */
  public Optional<StepForm> form() {
    return Optional.ofNullable(form);
  }

  /** Whether this user may change the fields. */
  public boolean isEditable() {
    return editable;
  }

  /** The answers so far, on a step that shows them. */
  public Optional<Review> review() {
    return Optional.ofNullable(review);
  }

  /** How far along the route the step is. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(progress);
  }

  /** The route, for a step indicator. */
  public List<Stage> stages() {
    return stages;
  }

  /** The time until the step's timer falls due. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(timeLeft);
  }

  /** Where the form posts. */
  public String formUrl() {
    return formUrl;
  }

  /** The form's {@code enctype}. */
  public String formEncoding() {
    boolean files = form != null && form.allFields().stream().anyMatch(Attachments::takesFiles);
    return files ? MultipartBody.TYPE : FormBody.URL_ENCODED;
  }

  /** The names and values to post unseen. A name may occur twice. */
  public List<Map.Entry<String, String>> hiddenFields() {
    return Stream.concat(hiddenFields.entrySet().stream(), resent.stream())
        .map(Map.Entry::copyOf)
        .toList();
  }

  /** The buttons. The first is the one that the Enter key should press. */
  public List<Button> buttons() {
    return List.copyOf(buttons);
  }

  /** Links on offer: to start again, or to go on with an unfinished run. */
  public List<Link> links() {
    return List.copyOf(links);
  }

  /** Where the review's Change link for a step leads; empty if it cannot be changed. */
  public Optional<String> changeUrl(String stepId) {
    return Optional.ofNullable(changeUrls.get(stepId));
  }

  /** Where an uploaded file is downloaded. */
  public String downloadUrl(Upload upload) {
    return urls.file(draftId, upload.id());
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
