package dev.wizardkit.forms.web.internal.api;

import dev.wizardkit.forms.binding.DatePart;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.web.internal.text.NamedValues;

/** The members of a field in the JSON API that tell a client which control to draw. */
final class JsonControl {
  private JsonControl() {}

  static NamedValues of(FormField field) {
    FieldDescription about = field.description();
    TextLimit limit = about.textLimit();
    return new NamedValues()
        .with("prefix", about.prefix())
        .with("suffix", about.suffix())
        .with("style", about.style().name())
        .with("parts", NamedValues.each(field.dateParts(), JsonControl::part))
        .with("limit", limit == null ? null : limit(limit))
        .with("options", NamedValues.each(about.options(), option -> option(about, option)));
  }

  private static NamedValues option(FieldDescription field, FieldDescription.Option option) {
    NamedValues json =
        new NamedValues().with("value", option.value()).with("label", option.label());
    // Left out where they do not apply: lists are long, and clients compare options whole.
    if (field.hintOf(option) != null) {
      json.put("hint", field.hintOf(option));
    }
    if (field.exclusiveOptions().contains(option.value())) {
      json.put("exclusive", true);
    }
    return json;
  }

  private static NamedValues part(DatePart part) {
    return new NamedValues()
        .with("name", part.name())
        .with("label", part.label())
        .with("text", part.text())
        .with("invalid", part.invalid());
  }

  private static NamedValues limit(TextLimit limit) {
    return new NamedValues()
        .with("max", limit.max())
        .with("unit", limit.countsWords() ? "WORDS" : "CHARACTERS");
  }
}
