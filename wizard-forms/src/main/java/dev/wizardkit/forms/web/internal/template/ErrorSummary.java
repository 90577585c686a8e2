package dev.wizardkit.forms.web.internal.template;

import dev.wizardkit.forms.binding.ErrorText;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.web.internal.control.FieldModel;
import dev.wizardkit.forms.web.internal.text.TemplateValues;
import dev.wizardkit.forms.web.internal.text.WebTexts;
import java.util.ArrayList;
import java.util.List;

/** The list of errors at the top of a page. Those beyond its length stand at their fields only. */
final class ErrorSummary {
  private static final int MAX_ENTRIES = 100;

  private final List<TemplateValues> entries = new ArrayList<>();
  private int leftOut;

  private ErrorSummary() {}

  static List<TemplateValues> of(StepForm form, WebTexts texts) {
    ErrorSummary summary = new ErrorSummary();
    form.errors().forEach(summary::add);
    form.allFields().forEach(summary::addErrorsOf);
    if (summary.leftOut > 0) {
      summary.add(texts.get("moreErrors", Integer.toString(summary.leftOut)));
    }
    return summary.entries;
  }

  private TemplateValues add(String message) {
    TemplateValues entry = new TemplateValues().with("message", message);
    entries.add(entry);
    return entry;
  }

  private void addErrorsOf(FormField field) {
    for (ErrorText error : field.errorTexts()) {
      if (entries.size() < MAX_ENTRIES) {
        add(error.inSummary()).with("target", FieldModel.firstControl(field));
      } else {
        leftOut++;
      }
    }
  }
}
