package dev.wizardkit.examples.console;

import dev.wizardkit.forms.binding.DatePart;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How one field is asked for on a line, and what the typed line means. */
record FieldPrompt(FormField field) {
  /** The lines to show before the prompt. */
  List<String> notes() {
    FieldDescription about = field.description();
    List<String> notes = new ArrayList<>();
    if (field.isHeading() && about.hint() != null) {
      notes.add(about.hint());
    }
    for (Option option : about.options()) {
      if (about.hintOf(option) != null && about.style() != FieldStyle.SEARCH) {
        notes.add("  " + option.label() + ": " + about.hintOf(option));
      }
    }
    if (field.kind() == FieldKind.MULTI_CHOICE) {
      notes.add("Separate several options with commas.");
    }
    if (FilePrompt.isFor(field)) {
      notes.add(
          field.kind() == FieldKind.FILE
              ? "Type the path of a file, or " + FilePrompt.REMOVE + " to remove it."
              : "Type a path to add a file, "
                  + FilePrompt.REMOVE
                  + " to remove the last, nothing to go on.");
    }
    if (about.textLimit() != null) {
      notes.add(about.textLimit().statement());
    }
    return notes;
  }

  String text() {
    String help = help();
    String current = current();
    return (field.isHeading() ? "Answer" : field.label())
        + (help.isEmpty() ? "" : " (" + help + ")")
        + (current.isEmpty() ? "" : " [" + current + "]")
        + ": ";
  }

  /** The value to hand to binding, which reads whatever is not recognised here. */
  Object valueOf(String line) {
    Map<String, String> options = options(field);
    String typed = line.strip();
    List<String> partNames = field.dateParts().stream().map(DatePart::name).toList();
    List<String> words = List.of(typed.split("[ /.]+", -1));
    if (options.containsKey(typed)) {
      return options.get(typed);
    } else if (field.kind() == FieldKind.MULTI_CHOICE) {
      return Stream.of(typed.split("\\s*,\\s*", -1))
          .map(each -> options.getOrDefault(each, each))
          .toList();
    } else if (words.size() == partNames.size() && typed.matches("\\d\\d?\\D[\\d /.]+")) {
      return IntStream.range(0, words.size())
          .boxed()
          .collect(Collectors.toMap(partNames::get, words::get));
    } else if (field.description().style() == FieldStyle.SEARCH) {
      List<String> found =
          options.keySet().stream().filter(label -> lower(label).contains(lower(typed))).toList();
      return found.size() == 1 ? options.getOrDefault(found.get(0), line) : line;
    }
    return line;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private String help() {
    FieldDescription about = field.description();
    if (field.kind() == FieldKind.CHECKBOX) {
      return "yes/no";
    } else if (about.style() == FieldStyle.SEARCH) {
      return "type part of a name";
    } else if (!about.options().isEmpty()) {
      return String.join("/", options(field).keySet());
    }
    return Stream.of(about.prefix(), about.suffix(), field.isHeading() ? null : about.hint())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  private String current() {
    if (field.kind() == FieldKind.CHECKBOX) {
      return Boolean.TRUE.equals(field.value()) ? "yes" : "no";
    } else if (FilePrompt.isFor(field)) {
      return field.uploads().stream().map(Upload::fileName).collect(Collectors.joining(", "));
    } else if (!field.dateParts().isEmpty()) {
      return field.dateParts().stream()
          .map(DatePart::text)
          .collect(Collectors.joining(" "))
          .strip();
    }
    Map<String, String> labels = new HashMap<>();
    options(field).forEach((label, value) -> labels.put(value, label));
    return field.texts().stream()
        .map(text -> labels.getOrDefault(text, text))
        .collect(Collectors.joining(", "));
  }

  /** What to type for each option: its label, with a number where several have the same. */
  private static Map<String, String> options(FormField field) {
    List<Option> options = field.description().options();
    List<String> labels = options.stream().map(Option::label).toList();
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      String label = labels.get(i);
      int number = Collections.frequency(labels.subList(0, i + 1), label);
      boolean shared = Collections.frequency(labels, label) > 1;
      values.put(shared ? label + " #" + number : label, options.get(i).value());
    }
    return values;
  }
}
