package dev.wizardkit.forms.web.internal.control;

import dev.wizardkit.forms.binding.DatePart;
import dev.wizardkit.forms.binding.FieldDescription;
import dev.wizardkit.forms.binding.FieldStyle;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.web.internal.text.NamedValues;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Adds units, counts and styles to a field's model. The keys that name the control stay true, so
 * that a replaced template which knows none of these shows the plain one.
 */
final class ControlModel {
  private static final Map<String, String> BIRTHDAY_TOKENS =
      Map.of("day", "bday-day", "month", "bday-month", "year", "bday-year");

  private ControlModel() {}

  static TemplateValues addTo(TemplateValues model, FormField field, String id, String notes) {
    FieldDescription about = field.description();
    TextLimit limit = about.textLimit();
    String describedBy =
        (about.prefix() == null ? "" : id + "/prefix ")
            + (about.suffix() == null ? "" : id + "/suffix ")
            + (limit == null ? "" : id + "/count ")
            + notes;
    return model
        .with("prefix", about.prefix())
        .with("suffix", about.suffix())
        .with("hasUnit", about.prefix() != null || about.suffix() != null)
        .with("count", limit == null ? null : count(limit))
        .with("controlDescribedBy", describedBy.strip())
        .with("search", about.style() == FieldStyle.SEARCH)
        .with("inParts", about.style() == FieldStyle.PARTS)
        .with("parts", NamedValues.each(field.dateParts(), part -> part(field, part)));
  }

  /** What follows the field's id in that of the part to focus; empty if it has no parts. */
  static String firstPart(FormField field) {
    List<DatePart> parts = field.dateParts();
    return Stream.concat(parts.stream().filter(DatePart::invalid), parts.stream())
        .map(part -> "/" + part.name())
        .findFirst()
        .orElse("");
  }

  private static TemplateValues count(TextLimit limit) {
    return new TemplateValues()
        .with("max", limit.max())
        .with("words", limit.countsWords())
        .with("statement", limit.statement())
        .with("left", BindingAccess.get().leftTemplate(limit))
        .with("over", BindingAccess.get().overTemplate(limit));
  }

  private static TemplateValues part(FormField field, DatePart part) {
    boolean birthday = "bday".equals(field.description().autocomplete());
    return new TemplateValues()
        .with("part", part.name())
        .with("label", part.label())
        .with("value", part.text())
        .with("invalid", part.invalid())
        // A month may be typed by its name.
        .with("inputmode", part.name().equals("month") ? null : "numeric")
        .with("autocomplete", birthday ? BIRTHDAY_TOKENS.get(part.name()) : null);
  }
}
