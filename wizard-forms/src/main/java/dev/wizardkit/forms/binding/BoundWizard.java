package dev.wizardkit.forms.binding;

import dev.wizardkit.core.HubPart;
import dev.wizardkit.core.NavigationSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Repeat;
import dev.wizardkit.core.Section;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.binding.Review.Answer;
import dev.wizardkit.forms.binding.Review.StepAnswers;
import dev.wizardkit.forms.binding.internal.apply.InputChanges;
import dev.wizardkit.forms.binding.internal.apply.SubmittedInput;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FieldOccurrence;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.describe.OneQuestion;
import dev.wizardkit.forms.binding.internal.describe.SharedFields;
import dev.wizardkit.forms.binding.internal.describe.StepMeta;
import dev.wizardkit.forms.binding.internal.text.Converters;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.binding.internal.wording.PartNames;
import dev.wizardkit.forms.binding.internal.wording.Titles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A live session as forms, in one locale: what to show, and where to hand in what was typed. It
 * keeps no state of its own, never moves the wizard, and is thread-safe.
 *
 * <p>An unknown step id throws {@link IllegalArgumentException}; a field that no form can show
 * throws {@link IllegalStateException}. Nothing that a user can type throws.
 */
public final class BoundWizard {
  /** Ends the rounds even if another thread keeps changing what is shown. */
  private static final int MAX_ROUNDS = 20;

  private final Wizard<?> wizard;
  private final Converters converters;
  private final @Nullable SharedFields shared;
  private final FormWording texts;
  private final Titles titles;

  BoundWizard(
      Wizard<?> wizard, Converters converters, @Nullable SharedFields shared, FormWording texts) {
    this.wizard = wizard;
    this.converters = converters;
    this.shared = shared;
    this.texts = texts;
    this.titles =
        new Titles(
            texts,
            section -> new QuotedAnswers(wizard, section, converters, shared, texts),
            stepId -> wizard.state().matches(stepId));
  }

  /** The locale in which text is written and read. */
  public Locale locale() {
    return texts.locale();
  }

  /** The current step's form. */
  public StepForm step() {
    FormState<?> now = FormState.of(wizard);
    return form(now, now.state().currentStepId());
  }

  /** Any step's form. Only the current step's has errors. */
  public StepForm step(String stepId) {
    return form(FormState.of(wizard), stepId);
  }

  /** What the current step lists; empty if it is no hub. */
  public Optional<Hub> hub() {
    return hub(wizard.state().currentStepId());
  }

  /** What any step lists; empty if it is no hub. Only the current step's items have errors. */
  public Optional<Hub> hub(String stepId) {
    FormState<?> now = FormState.of(wizard);
    Step<?> step = now.state().step(stepId);
    if (!step.isHub()) {
      return Optional.empty();
    }
    HubPresenter hub = new HubPresenter(now, names(), texts, step);
    hub.takeErrors(errors(now, stepId), (path, messages) -> sentences(now, path, messages));
    return Optional.of(hub.hub());
  }

  /** The route as a step indicator shows it. */
  public Outline outline() {
    return new OutlinePresenter(wizard.state(), names()).outline();
  }

  /**
   * Takes a whole form as a browser posts it: texts by path. A checkbox or multiple choice that is
   * missing becomes false or empty. All else is as in {@link #applyValues}.
   */
  public Outcome applyForm(String stepId, Map<String, ? extends List<String>> texts) {
    return apply(stepId, new SubmittedInput(texts, true));
  }

  /**
   * Takes some of a step's fields, by path or in nested maps and lists; the others stay as they
   * are. Strings are read as typed text. Numbers, booleans, null and values of the field's type are
   * taken as they are. A list sets the number of rows. A blank secret stays unchanged. A file field
   * takes only {@link Upload} objects, or null. Whatever the step does not show is ignored.
   *
   * @return {@code Stayed}; {@code Invalid} if some text is not a value, in which case that text
   *     and all other values are kept; or the engine's refusal
   */
  public Outcome applyValues(String stepId, Map<String, ? extends @Nullable Object> values) {
    return apply(stepId, new SubmittedInput(values, false));
  }

  /**
   * Adds a blank row to one of the step's lists. Gives {@code Invalid}, and changes nothing, if the
   * step shows no such list or {@code @Size} allows no more.
   */
  public Outcome addRow(String stepId, String list) {
    FormField field = rows(stepId, list);
    if (field == null) {
      return invalid(stepId, "", texts.message("wizardkit.error.noSuchRow"));
    }
    Limits limits = field.description().limits();
    return field.canAddRow()
        ? wizard.actions().addRow(list)
        : invalid(
            stepId, list, texts.message("wizardkit.error.tooManyRows", "" + limits.maxSize()));
  }

  /**
   * Removes a row, or a hub's entry; errors and rejected text move up with the rows below it. Gives
   * {@code Invalid}, and changes nothing, if the step shows no such row or {@code @Size} allows no
   * fewer.
   */
  public Outcome removeRow(String stepId, String list, int index) {
    List<HubPart> entries = wizard.navigation().parts(stepId);
    if (index >= 0
        && index < entries.size()
        && wizard
            .state()
            .step(stepId)
            .repeat()
            .filter(each -> each.field().equals(list))
            .isPresent()) {
      return removeEntry(wizard.navigation().permanentId(entries.get(index).id()));
    }
    FormField field = rows(stepId, list);
    if (field == null || index < 0 || index >= field.children().size()) {
      return invalid(stepId, "", texts.message("wizardkit.error.noSuchRow"));
    }
    Limits limits = field.description().limits();
    return field.canRemoveRow()
        ? wizard.actions().removeRow(list, index)
        : invalid(stepId, list, texts.message("wizardkit.error.tooFewRows", "" + limits.minSize()));
  }

  /**
   * Removes the entry with this {@linkplain Hub.Item#permanentId permanent id}, wherever it stands
   * now. Refused if it is gone already, or cannot be removed.
   */
  public Outcome removeEntry(String permanentId) {
    NavigationSlice<?> navigation = wizard.navigation();
    String id = navigation.currentId(permanentId).orElse("");
    String hubId = FieldPath.holderOf(id);
    if (id.matches(".+\\[\\d{1,9}]") && navigation.route().contains(hubId)) {
      Repeat repeat = wizard.state().step(hubId).repeat().orElse(null);
      if (repeat != null && !repeat.isFixed()) {
        return wizard.actions().removeRow(repeat.field(), FieldPath.index(id));
      }
    }
    return new Outcome.Refused(Outcome.Reason.UNREACHABLE, "There is no such entry to remove");
  }

  /**
   * The answers of the route's steps before the current one; once completed, of all its steps.
   * Inside an entry, it has only that entry's.
   */
  public Review review() {
    FormState<?> now = FormState.ofAnswers(wizard);
    ReviewSections sections = new ReviewSections();
    for (String stepId : reviewedSteps(now)) {
      Step<?> step = now.state().step(stepId);
      List<Answer> answers = new ArrayList<>();
      if (step.isHub()) {
        answers.addAll(new HubPresenter(now, names(), texts, step).answers());
      }
      FormWording wording = titles.wordingOf(step);
      AnswerPresenter reviewer = new AnswerPresenter(now, wording);
      new FieldDescriber(now, stepId, converters, shared, wording)
          .bindings()
          .forEach(each -> answers.add(reviewer.answer(FieldOccurrence.of(each))));
      if (answers.isEmpty()) {
        continue;
      }
      sections.add(
          step,
          new StepAnswers(stepId, titles.shortTitle(step), isChangeable(now, stepId), answers));
    }
    return sections.review(names());
  }

  /** What to tell the user once the run is completed; until then empty. */
  public Optional<Confirmation> confirmation() {
    return wizard.state().isCompleted()
        ? Optional.of(
            ConfirmationPresenter.of(
                wizard,
                titles.wordingIn(null),
                titles.wordingOf(wizard.state().currentStep()),
                this::review))
        : Optional.empty();
  }

  /**
   * The fields that the route's steps show, without secrets, in a form for JSON that {@link
   * #applyValues} takes back: maps, lists, strings, numbers, booleans, nulls and {@link Upload}s.
   * Dates are in ISO. The result is the caller's own.
   */
  public Map<String, @Nullable Object> values() {
    FormState<?> now = FormState.of(wizard);
    AnswerPresenter reviewer = new AnswerPresenter(now, texts);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String stepId : wizard.navigation().route()) {
      now.state()
          .step(stepId)
          .repeat()
          .ifPresent(list -> reviewer.putEntries(list.field(), values));
      bindings(now, stepId).forEach(binding -> reviewer.put(FieldOccurrence.of(binding), values));
    }
    return values;
  }

  /**
   * A step's translated title. That of another step than the current has "…" for a quotation that
   * is still blank.
   */
  public String stepTitle(String stepId) {
    return titles.title(wizard.definition().step(stepId));
  }

  /** A step's {@link StepForm#heading}, or its title if no form can show its field. */
  public String stepHeading(String stepId) {
    Step<?> step = wizard.definition().step(stepId);
    FormWording wording = titles.wordingOf(step);
    try {
      List<FieldBinding> shown =
          step.fields().size() == 1
              ? new FieldDescriber(FormState.of(wizard), stepId, converters, shared, wording)
                  .bindings()
              : List.of();
      return OneQuestion.isHeading(step, shown, titles)
          ? shown.get(0).description().label()
          : titles.title(step);
    } catch (IllegalStateException noFormCanShowIt) {
      return titles.title(step);
    }
  }

  /** A sub-wizard's translated title, or an entry's label. */
  public String sectionTitle(Section section) {
    return names().title(section);
  }

  /** What stands above a step's title: whose entry it is in, and its sub-wizard's title. */
  public Optional<String> caption(String stepId) {
    return Optional.ofNullable(names().caption(wizard.state().step(stepId)));
  }

  /** The translated label of a step's button for an event. */
  public String buttonLabel(String stepId, String event) {
    Step<?> step = wizard.definition().step(stepId);
    return titles.button(step, event);
  }

  /**
   * The application's text for a key, with or without the wizard's id before it; or the fallback.
   * The application's text can quote answers, with "…" for one that is still blank.
   */
  public String text(String key, String fallback) {
    String text = texts.findAsWritten(List.of(key), "");
    return text == null ? fallback : quote(text);
  }

  /** An application's text with the wizard's own quotations filled in, as {@link #text} does. */
  String quote(String text) {
    return titles.withGaps(null, text);
  }

  /** The application's text under one of the step's keys. */
  @Nullable String stepText(String stepId, String suffix) {
    Step<?> step = wizard.definition().step(stepId);
    return titles.wordingOf(step).find(Titles.keys(step), suffix);
  }

  /** A step's texts and errors, which can be had even if no form can show its fields. */
  StepForm withoutFields(String stepId) {
    return form(FormState.of(wizard), stepId, describer -> List.of());
  }

  private PartNames names() {
    return new PartNames(wizard.definition(), wizard.navigation(), titles, texts);
  }

  private Map<String, List<String>> errors(FormState<?> now, String stepId) {
    return stepId.equals(now.state().currentStepId()) ? wizard.validation().errors() : Map.of();
  }

  /** The step of an entry or a sub-wizard that asks for the field, if the route has one. */
  private Optional<Step<?>> innerStepAsking(FormState<?> now, String path) {
    return wizard.navigation().route().stream()
        .<Step<?>>map(now.state()::step)
        .filter(step -> !step.isHub() && step.section().isPresent() && step.owns(path))
        .findFirst();
  }

  /** Errors on another step's field, with the quotations of the step that asks for it. */
  private List<String> sentences(FormState<?> now, String path, List<String> messages) {
    FormWording wording =
        titles.wordingOf(innerStepAsking(now, path).orElse(now.state().currentStep()));
    FieldDescriber describer =
        new FieldDescriber(now, now.state().currentStepId(), converters, shared, wording);
    return new FieldPresenter(
            now, wording, wizard.locale(), describer, List.of(), Map.of(path, messages))
        .otherErrors();
  }

  /** For reading and writing values, which needs no quotation filled in. */
  private List<FieldBinding> bindings(FormState<?> now, String stepId) {
    return new FieldDescriber(now, stepId, converters, shared, texts).bindings();
  }

  private StepForm form(FormState<?> now, String stepId) {
    return form(now, stepId, FieldDescriber::bindings);
  }

  private StepForm form(
      FormState<?> now, String stepId, Function<FieldDescriber, List<FieldBinding>> shown) {
    Step<?> step = now.definition().step(stepId);
    Map<String, List<String>> errors = errors(now, stepId);
    List<String> ofOtherSteps = new ArrayList<>();
    if (step.isHub() && !errors.isEmpty()) {
      HubPresenter hub = new HubPresenter(now, names(), texts, step);
      errors = hub.takeErrors(errors, (path, messages) -> sentences(now, path, messages));
      ofOtherSteps.addAll(hub.errors());
    }
    Map<String, List<String>> own = new LinkedHashMap<>();
    errors.forEach(
        (path, messages) -> {
          if (step.owns(path) || innerStepAsking(now, path).isEmpty()) {
            own.put(path, messages);
          } else {
            ofOtherSteps.addAll(sentences(now, path, messages));
          }
        });
    FormWording wording = titles.wordingOf(step);
    FieldDescriber describer = new FieldDescriber(now, stepId, converters, shared, wording);
    List<FieldBinding> bindings = shown.apply(describer);
    FieldPresenter presenter =
        new FieldPresenter(now, wording, wizard.locale(), describer, bindings, own);
    List<String> otherErrors = new ArrayList<>(presenter.otherErrors());
    otherErrors.addAll(ofOtherSteps);
    return new StepForm(
        stepId,
        titles.title(step),
        titles.description(step),
        Guidance.find(wording, Titles.keys(step), ".body"),
        presenter.fields(OneQuestion.isHeading(step, bindings, titles)),
        otherErrors,
        StepMeta.showsReview(step),
        Motion.of(step));
  }

  /** Goes round again, since one value can reveal a field, or an option, that another one needs. */
  private Outcome apply(String stepId, SubmittedInput input) {
    Map<String, FieldBinding> bound = new HashMap<>();
    Map<String, List<String>> errors = new LinkedHashMap<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      FormState<?> now = FormState.of(wizard);
      if (round > 0 && cannotReveal(now, stepId, bound)) {
        break;
      }
      InputChanges changes =
          new InputChanges(
              now,
              input,
              texts,
              failure -> failure.messageIn(titles.wordingOf(now.state().step(stepId))));
      for (FieldBinding binding : bindings(now, stepId)) {
        FieldBinding before = bound.put(binding.name(), binding);
        if (round == 0) {
          changes.add(binding);
        } else {
          changes.addRevealed(binding, before, binding.name());
        }
      }
      if (changes.isEmpty()) {
        break;
      }
      Outcome outcome = changes.commitTo(wizard, stepId);
      if (outcome instanceof Outcome.Invalid invalid) {
        errors.putAll(invalid.errors());
      } else if (!(outcome instanceof Outcome.Stayed)) {
        return outcome;
      }
    }
    errors.keySet().retainAll(wizard.state().rejectedInputs().keySet());
    return errors.isEmpty() ? new Outcome.Stayed() : new Outcome.Invalid(stepId, errors);
  }

  /** Whether describing the step again would give the same fields, which have no parts. */
  private static boolean cannotReveal(
      FormState<?> now, String stepId, Map<String, FieldBinding> bound) {
    boolean fixed = now.rejected().isEmpty() && bound.keySet().containsAll(now.fields(stepId));
    for (FieldBinding binding : bound.values()) {
      fixed &=
          !binding.hasParts()
              && binding.declaration().type() != Object.class
              && now.options(binding.name()) == null;
    }
    return fixed;
  }

  private @Nullable FormField rows(String stepId, String list) {
    return step(stepId).field(list).filter(field -> field.kind() == FieldKind.ROWS).orElse(null);
  }

  private static Outcome invalid(String stepId, String field, String message) {
    return new Outcome.Invalid(stepId, Map.of(field, List.of(message)));
  }

  private List<String> reviewedSteps(FormState<?> now) {
    List<String> route = wizard.navigation().route();
    int current = route.indexOf(now.state().currentStepId());
    if (current < 0 || now.state().isCompleted()) {
      return route;
    }
    Section entry = PartNames.entryAround(now.state().currentStep());
    return route.subList(0, current).stream()
        .filter(id -> entry == null || id.startsWith(entry.id() + "."))
        .toList();
  }

  private boolean isChangeable(FormState<?> now, String stepId) {
    return now.state().status() == WizardStatus.ACTIVE && !wizard.navigation().isClosed(stepId);
  }
}
