package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.RejectedInput;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Values;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what an input changes: for each path a value, or the text that is not one. */
final class Edits {
  private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|\\n");

  private final Map<String, @Nullable Object> changes = new LinkedHashMap<>();
  private final Map<String, RejectedInput> rejections = new LinkedHashMap<>();
  private final Map<String, String> typed = new HashMap<>();
  private final Moment<?> now;
  private final Input input;
  private final Texts texts;

  Edits(Moment<?> now, Input input, Texts texts) {
    this.now = now;
    this.input = input;
    this.texts = texts;
  }

  boolean isEmpty() {
    return changes.isEmpty() && rejections.isEmpty();
  }

  /** The values go first, since they make the rows that rejected text may belong to. */
  Outcome commitTo(Wizard<?> wizard, String stepId) {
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

  void add(Slot slot) {
    add(slot, slot.name(), false);
  }

  /**
   * Adds what was not shown before, and what was rejected and asks for something else now.
   *
   * @param before the slot as it was when the input was last applied; null if it was hidden
   */
  void addRevealed(Slot slot, @Nullable Slot before, String path) {
    if (before == null
        || before.kind() != slot.kind()
        || (now.rejected().containsKey(path) && !slot.description().equals(before.description()))) {
      if (input.mentions(slot, path)) {
        add(slot, path, false);
      }
    } else if (slot.kind() == FieldKind.ROWS) {
      for (int index = 0; index < Values.elements(now.read(path)).size(); index++) {
        String row = FieldPath.row(path, index);
        addRevealed(slot.row(row), before.row(row), row);
      }
    } else {
      for (Slot child : slot.children()) {
        addRevealed(child, before.child(child.name()), FieldPath.child(path, child.name()));
      }
    }
  }

  /** In a new row every field is written, for the row to exist even if nothing in it was given. */
  private void add(Slot slot, String path, boolean inNewRow) {
    Object given = input.at(path);
    if (inNewRow && slot.kind() != FieldKind.GROUP) {
      changes.put(path, slot.blank());
    }
    switch (slot.kind()) {
      case GROUP -> group(slot, path, given, inNewRow);
      case ROWS -> rows(slot, path, given);
      case FILE, FILES -> files(slot, path, given);
      case MULTI_CHOICE -> selections(slot, path, given);
      default -> single(slot, path, given);
    }
  }

  private void group(Slot slot, String path, @Nullable Object given, boolean inNewRow) {
    if (slot.type().isInstance(given) || (given == null && !slot.name().isEmpty())) {
      changes.put(path, given);
      return;
    }
    forgetRejection(slot, path);
    slot.children().forEach(child -> add(child, FieldPath.child(path, child.name()), inNewRow));
    if (!input.isForm() && given != Input.ABSENT && !(given instanceof Map)) {
      reject(slot, path, "", texts.message("wizardkit.error.group"));
    }
  }

  private void rows(Slot slot, String path, @Nullable Object given) {
    Limits limits = slot.description().limits();
    Object current = now.read(path);
    List<?> rows = Values.elements(current);
    int count = rows.size();
    if (input.isForm() || given == Input.ABSENT) {
      while (limits.allowsMoreThan(count)
          && input.mentions(slot.anyRow(), FieldPath.row(path, count))) {
        count++;
      }
    } else if (given == null || given instanceof List) {
      count = Values.elements(given).size();
    } else {
      reject(slot, path, "", texts.message("wizardkit.error.list"));
      return;
    }
    if (count > rows.size() && !limits.allowsMoreThan(count - 1)) {
      reject(slot, path, "", texts.message("wizardkit.error.tooManyRows", "" + limits.maxSize()));
      return;
    }
    forgetRejection(slot, path);
    // Left null, a list would pass @Size(min = 1). Writing it also drops the rejected text of rows
    // that are gone or never came to be.
    boolean isStated = input.isForm() || given != Input.ABSENT;
    if (count < rows.size() || (isStated && (current == null || hasRejectedBeyond(path, count)))) {
      changes.put(path, slot.collect(rows.subList(0, Math.min(count, rows.size()))));
    }
    for (int index = 0; index < count; index++) {
      String rowPath = FieldPath.row(path, index);
      Slot row = slot.row(rowPath);
      if (!row.isHiddenRow()) {
        add(row, rowPath, index >= rows.size());
      } else if (index >= rows.size()) {
        changes.put(rowPath, slot.anyRow().blank());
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
  private void files(Slot slot, String path, @Nullable Object given) {
    List<?> uploads = Values.elements(given);
    boolean many = slot.kind() == FieldKind.FILES;
    if (!input.isForm() && uploads.stream().allMatch(Upload.class::isInstance)) {
      changes.put(path, many ? slot.collect(uploads) : uploads.stream().findFirst().orElse(null));
    } else if (many && input.isForm() && now.read(path) == null) {
      changes.put(path, slot.blank());
    } else {
      forgetRejection(slot, path);
    }
  }

  private void selections(Slot slot, String path, @Nullable Object given) {
    if (given == Input.ABSENT && !(input.isForm() && isShownTicked(slot))) {
      return;
    }
    Set<Object> values = new LinkedHashSet<>();
    for (Object each : given == Input.ABSENT ? List.of() : Values.elements(given)) {
      try {
        Object value = slot.codec().read(each);
        if (value != null) {
          values.add(value);
        }
      } catch (ConversionException e) {
        reject(slot, path, textOf(each), e.messageIn(texts));
      }
    }
    // A form has its boxes in the options' order, which need not be that of the value.
    Object current = now.read(path);
    boolean untouched =
        input.isForm() && current != null && textsOf(slot, values).equals(textsOf(slot, current));
    changes.put(path, untouched ? current : slot.collect(List.copyOf(values)));
  }

  private static Set<String> textsOf(Slot slot, Object selections) {
    return slot.valuesIn(selections).stream().map(slot.codec()::write).collect(Collectors.toSet());
  }

  private void single(Slot slot, String path, @Nullable Object entry) {
    Object given = input.isForm() ? posted(slot, entry) : entry;
    boolean secret = slot.description().secret();
    if (given == Input.ABSENT || (secret && given instanceof String text && text.isBlank())) {
      return;
    }
    if (!secret) {
      typed.put(path, textOf(given));
    }
    Object current = now.read(path);
    if (current != null && isAsShown(slot, slot.codec().write(current), given)) {
      // Text that comes back as it was shown changes nothing, even if showing it lost detail.
      changes.put(path, current);
      return;
    }
    try {
      Object value = slot.codec().read(given);
      if (value == null
          && slot.kind() == FieldKind.CHECKBOX
          && (given != null || slot.type().isPrimitive())) {
        value = false;
      }
      if (value == null && slot.type().isPrimitive()) {
        throw new ConversionException("wizardkit.error.empty");
      }
      changes.put(path, value);
    } catch (ConversionException e) {
      reject(slot, path, textOf(given), e.messageIn(texts));
    }
  }

  /** Whether an untouched control would send this back. Browsers do not keep every character. */
  private boolean isAsShown(Slot slot, String shown, @Nullable Object given) {
    if (shown.equals(given) || !input.isForm() || !(given instanceof String posted)) {
      return shown.equals(given);
    }
    String held = shown.replace('\0', '\uFFFD');
    return switch (slot.kind()) {
      case MULTILINE, CHOICE ->
          LINE_BREAK.matcher(held).replaceAll("\n").equals(posted.replace("\r\n", "\n"));
      case EMAIL, URL -> LINE_BREAK.matcher(held).replaceAll("").trim().equals(posted);
      default -> LINE_BREAK.matcher(held).replaceAll("").equals(posted);
    };
  }

  /** The last text wins, so that a hidden "false" can stand before a box. */
  private static @Nullable Object posted(Slot slot, @Nullable Object entry) {
    List<?> posted = entry == Input.ABSENT ? List.of() : Values.elements(entry);
    if (posted.isEmpty()) {
      return slot.kind() == FieldKind.CHECKBOX && isShownTicked(slot) ? false : Input.ABSENT;
    }
    return posted.get(posted.size() - 1);
  }

  /** A secret's boxes are always shown empty, so their absence from a form says nothing. */
  private static boolean isShownTicked(Slot slot) {
    return !slot.description().secret();
  }

  /** A refused file, or a list or group in the wrong shape, is put right by any input for it. */
  private void forgetRejection(Slot slot, String path) {
    if (now.rejected().containsKey(path) && (input.isForm() || input.mentions(slot, path))) {
      changes.put(path, now.read(path));
    }
  }

  private void reject(Slot slot, String path, String text, String message) {
    rejections.put(path, new RejectedInput(slot.description().secret() ? "" : text, message));
  }

  private static String textOf(@Nullable Object given) {
    return given == null || given instanceof Map || given instanceof Collection
        ? ""
        : given.toString();
  }
}
