package dev.wizardkit.forms.binding.internal.apply;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.OptionalObjects;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.core.internal.data.Values;
import dev.wizardkit.forms.binding.ConversionException;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.binding.internal.describe.FieldBinding;
import dev.wizardkit.forms.binding.internal.describe.FormState;
import dev.wizardkit.forms.binding.internal.text.DateParts;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what an input changes: for each path a value, or the text that is not one. */
public final class InputChanges {
  private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");

  private final Map<String, @Nullable Object> changes = new LinkedHashMap<>();
  private final Map<String, RejectedInput> rejections = new LinkedHashMap<>();
  private final Map<String, String> typed = new HashMap<>();
  private final FormState<?> now;
  private final SubmittedInput input;
  private final FormWording texts;
  private final Function<ConversionException, String> explain;

  public InputChanges(
      FormState<?> now,
      SubmittedInput input,
      FormWording texts,
      Function<ConversionException, String> explain) {
    this.now = now;
    this.input = input;
    this.texts = texts;
    this.explain = explain;
  }

  public boolean isEmpty() {
    return changes.isEmpty() && rejections.isEmpty();
  }

  /** The values go first, since they make the rows that rejected text may belong to. */
  public Outcome commitTo(Wizard<?> wizard, String stepId) {
    Outcome outcome = wizard.actions().updateFields(changes);
    if (outcome instanceof Outcome.Invalid refused) {
      // The engine knows only the value that a constructor threw on, not how it was typed.
      refused
          .errors()
          .forEach(
              (path, messages) ->
                  rejections.putIfAbsent(
                      path, new RejectedInput(typed.getOrDefault(path, ""), messages.get(0))));
    } else if (!(outcome instanceof Outcome.Stayed)) {
      return outcome;
    }
    if (rejections.isEmpty()) {
      return outcome;
    }
    outcome = wizard.actions().updateFields(rejections);
    if (outcome instanceof Outcome.Refused) {
      return outcome;
    }
    Map<String, List<String>> errors = new LinkedHashMap<>();
    rejections.forEach((path, rejected) -> errors.put(path, List.of(rejected.message())));
    return new Outcome.Invalid(stepId, errors);
  }

  public void add(FieldBinding binding) {
    add(binding, binding.name(), false);
  }

  /**
   * Adds what was not shown before, and what was rejected and asks for something else now.
   *
   * @param before the binding as it was when the input was last applied; null if it was hidden
   */
  public void addRevealed(FieldBinding binding, @Nullable FieldBinding before, String path) {
    if (before == null
        || before.kind() != binding.kind()
        || (now.rejected().containsKey(path)
            && !binding.description().equals(before.description()))) {
      if (input.mentions(binding, path)) {
        add(binding, path, false);
      }
    } else if (binding.kind() == FieldKind.ROWS) {
      for (int index = 0; index < Values.elements(now.read(path)).size(); index++) {
        String row = FieldPath.row(path, index);
        addRevealed(binding.row(row), before.row(row), row);
      }
    } else {
      for (FieldBinding child : binding.children()) {
        addRevealed(child, before.child(child.name()), FieldPath.child(path, child.name()));
      }
    }
  }

  /** In a new row every field is written, for the row to exist even if nothing in it was given. */
  private void add(FieldBinding binding, String path, boolean inNewRow) {
    Object given = input.at(binding, path);
    if (inNewRow && binding.kind() != FieldKind.GROUP) {
      changes.put(path, binding.blank());
    }
    switch (binding.kind()) {
      case GROUP -> group(binding, path, given, inNewRow);
      case ROWS -> rows(binding, path, given);
      case FILE, FILES -> files(binding, path, given);
      case MULTI_CHOICE -> selections(binding, path, given);
      default -> single(binding, path, given);
    }
  }

  private void group(FieldBinding binding, String path, @Nullable Object given, boolean inNewRow) {
    boolean isWhole = binding.type().isInstance(given) && !(given instanceof Map);
    if (isWhole || (given == null && !binding.name().isEmpty())) {
      changes.put(path, given);
      return;
    }
    forgetRejection(binding, path);
    int rejectedBefore = rejections.size();
    for (FieldBinding child : binding.children()) {
      String part = FieldPath.child(path, child.name());
      add(child, part, inNewRow);
      if (Map.class.isAssignableFrom(binding.type())
          && !inNewRow
          && changes.get(part) == null
          && now.read(part) == null
          && !now.rejected().containsKey(part)) {
        // A blank control adds no entry.
        changes.remove(part);
      }
    }
    if (rejections.size() > rejectedBefore && isLeftOut(binding, path)) {
      acceptBlankNumbers(path);
    }
    if (!input.isForm() && given != SubmittedInput.ABSENT && !(given instanceof Map)) {
      reject(binding, path, "", texts.message("wizardkit.error.group"));
    }
  }

  /** Whether it is an optional object in which nothing was typed. */
  private boolean isLeftOut(FieldBinding binding, String path) {
    return !binding.description().required()
        && OptionalObjects.includes(now.classAt(FieldPath.holderOf(path)), FieldPath.last(path))
        && isBlank(binding, path);
  }

  private boolean isBlank(FieldBinding binding, String path) {
    if (rejections.containsKey(path)) {
      return binding.type().isPrimitive()
          && typed.containsKey(path)
          && Values.isEmpty(typed.get(path));
    } else if (binding.kind() == FieldKind.GROUP) {
      return binding.children().stream()
          .allMatch(child -> isBlank(child, FieldPath.child(path, child.name())));
    }
    Object value = changes.containsKey(path) ? changes.get(path) : now.read(path);
    return OptionalObjects.isBlank(value) || Objects.equals(value, binding.blank());
  }

  /** A primitive cannot be blank, but need not be given if its object is left out. */
  private void acceptBlankNumbers(String object) {
    for (String path : List.copyOf(rejections.keySet())) {
      if (FieldPath.covers(object, path)) {
        rejections.remove(path);
        changes.put(path, Types.zero(now.classAt(path)));
      }
    }
  }

  private void rows(FieldBinding binding, String path, @Nullable Object given) {
    Object current = binding.valueAt(path, now);
    List<?> rows = Values.elements(current);
    int count = rows.size();
    if (input.isForm() || given == SubmittedInput.ABSENT) {
      while (binding.allowsMoreThan(count)
          && input.mentions(binding.anyRow(), FieldPath.row(path, count))) {
        count++;
      }
    } else if (given == null || given instanceof List) {
      count = Values.elements(given).size();
    } else {
      reject(binding, path, "", texts.message("wizardkit.error.list"));
      return;
    }
    if (count > rows.size() && !binding.allowsMoreThan(count - 1)) {
      reject(
          binding,
          path,
          "",
          texts.message(
              "wizardkit.error.tooManyRows", "" + binding.description().limits().maxSize()));
      return;
    }
    forgetRejection(binding, path);
    // Left null, a list would pass @Size(min = 1). Writing it also drops the rejected text of rows
    // that are gone or never came to be.
    boolean isStated = input.isForm() || given != SubmittedInput.ABSENT;
    if (count < rows.size() || (isStated && (current == null || hasRejectedBeyond(path, count)))) {
      changes.put(path, binding.collect(rows.subList(0, Math.min(count, rows.size()))));
    }
    for (int index = 0; index < count; index++) {
      String rowPath = FieldPath.row(path, index);
      FieldBinding row = binding.row(rowPath);
      if (!row.isHiddenRow()) {
        add(row, rowPath, index >= rows.size());
      } else if (index >= rows.size()) {
        changes.put(rowPath, binding.anyRow().blank());
      }
    }
  }

  /** Only a step's own lists are asked: a search for each nested list would be quadratic. */
  private boolean hasRejectedBeyond(String list, int count) {
    int start = list.length() + 1;
    return list.indexOf('[') < 0
        && now.rejected().keySet().stream()
            .filter(path -> path.startsWith(list + "["))
            .anyMatch(path -> Integer.parseInt(path, start, path.indexOf(']', start), 10) >= count);
  }

  /** Takes only instances of Upload, which no client can send. */
  private void files(FieldBinding binding, String path, @Nullable Object given) {
    List<?> uploads = Values.elements(given);
    boolean many = binding.kind() == FieldKind.FILES;
    if (!input.isForm() && uploads.stream().allMatch(Upload.class::isInstance)) {
      changes.put(
          path, many ? binding.collect(uploads) : uploads.stream().findFirst().orElse(null));
    } else if (many && input.isForm() && now.read(path) == null) {
      changes.put(path, binding.blank());
    } else {
      forgetRejection(binding, path);
    }
  }

  private void selections(FieldBinding binding, String path, @Nullable Object given) {
    if (given == SubmittedInput.ABSENT && !(input.isForm() && isShownTicked(binding))) {
      return;
    }
    Set<Object> values = new LinkedHashSet<>();
    for (Object each : given == SubmittedInput.ABSENT ? List.of() : Values.elements(given)) {
      try {
        Object value = binding.codec().read(each);
        if (value != null) {
          values.add(value);
        }
      } catch (ConversionException e) {
        reject(binding, path, textOf(each), explain.apply(e));
      }
    }
    Object exclusive = ControlRules.exclusiveAmong(values, binding);
    if (exclusive != null) {
      // As the rejected text it still shows ticked, beside the others.
      values.remove(exclusive);
      reject(
          binding,
          path,
          binding.codec().write(exclusive),
          texts.message("wizardkit.error.exclusive", binding.codec().display(exclusive)));
    }
    // A form has its boxes in the options' order, which need not be that of the value.
    Object current = binding.valueAt(path, now);
    boolean untouched =
        input.isForm()
            && current != null
            && textsOf(binding, values).equals(textsOf(binding, current));
    changes.put(path, untouched ? current : binding.collect(List.copyOf(values)));
  }

  private static Set<String> textsOf(FieldBinding binding, Object selections) {
    return binding.valuesIn(selections).stream()
        .map(binding.codec()::write)
        .collect(Collectors.toSet());
  }

  private void single(FieldBinding binding, String path, @Nullable Object entry) {
    Object given = input.isForm() ? posted(binding, entry) : entry;
    boolean secret = binding.description().secret();
    if (given == SubmittedInput.ABSENT
        || (secret && given instanceof String text && text.isBlank())) {
      return;
    }
    if (!secret) {
      typed.put(path, textOf(given));
    }
    Object current = binding.valueAt(path, now);
    try {
      ControlRules.checkWords(binding.description(), given);
      if (current != null && isAsShown(binding, binding.codec().write(current), given)) {
        // Text that comes back as it was shown changes nothing, even if showing it lost detail.
        changes.put(path, current);
        return;
      }
      Object value = binding.codec().read(given);
      if (value == null
          && binding.kind() == FieldKind.CHECKBOX
          && (given != null || binding.type().isPrimitive())) {
        value = false;
      }
      if (value == null && binding.type().isPrimitive()) {
        throw new ConversionException("wizardkit.error.empty");
      }
      changes.put(path, value);
    } catch (ConversionException e) {
      reject(binding, path, textOf(given), explain.apply(e));
    }
  }

  /** Whether an untouched control would send this back. Browsers do not keep every character. */
  private boolean isAsShown(FieldBinding binding, String shown, @Nullable Object given) {
    DateParts parts = binding.codec().dateParts();
    if (parts != null && given instanceof String joined && parts.isJoined(joined)) {
      return parts.split(shown).equals(parts.split(joined));
    }
    if (shown.equals(given) || !input.isForm() || !(given instanceof String posted)) {
      return shown.equals(given);
    }
    String held = shown.replace('\0', '\uFFFD');
    return switch (binding.kind()) {
      case MULTILINE, CHOICE ->
          LINE_BREAK.matcher(held).replaceAll("\n").equals(posted.replace("\r\n", "\n"));
      case EMAIL, URL -> LINE_BREAK.matcher(held).replaceAll("").trim().equals(posted);
      default -> LINE_BREAK.matcher(held).replaceAll("").equals(posted);
    };
  }

  /** The last text wins, so that a hidden "false" can stand before a box. */
  private static @Nullable Object posted(FieldBinding binding, @Nullable Object entry) {
    List<?> posted = entry == SubmittedInput.ABSENT ? List.of() : Values.elements(entry);
    if (posted.isEmpty()) {
      return binding.kind() == FieldKind.CHECKBOX && isShownTicked(binding)
          ? false
          : SubmittedInput.ABSENT;
    }
    return posted.get(posted.size() - 1);
  }

  /** A secret's boxes are always shown empty, so their absence from a form says nothing. */
  private static boolean isShownTicked(FieldBinding binding) {
    return !binding.description().secret();
  }

  /** A refused file, or a list or group in the wrong shape, is put right by any input for it. */
  private void forgetRejection(FieldBinding binding, String path) {
    if (now.rejected().containsKey(path) && (input.isForm() || input.mentions(binding, path))) {
      changes.put(path, now.read(path));
    }
  }

  private void reject(FieldBinding binding, String path, String text, String message) {
    rejections.put(path, new RejectedInput(binding.description().secret() ? "" : text, message));
  }

  private static String textOf(@Nullable Object given) {
    return given == null || given instanceof Map || given instanceof Collection
        ? ""
        : given.toString();
  }
}
