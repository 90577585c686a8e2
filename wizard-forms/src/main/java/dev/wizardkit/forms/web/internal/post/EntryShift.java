package dev.wizardkit.forms.web.internal.post;

import dev.wizardkit.core.Section;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.http.IncomingFile;
import dev.wizardkit.forms.web.internal.page.HiddenFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Renames a page's fields after its entry has moved up the list: {@code owners[1].name} on the page
 * may be {@code owners[0].name} now.
 */
record EntryShift(String shown, String now) {
  /** Takes the id that the page's step has in this wizard. */
  static EntryShift of(FormBody posted, Wizard<?> wizard, String stepId) {
    String shown = posted.get(HiddenFields.ENTRY);
    Section entry = HiddenFields.entryAround(wizard.definition().step(stepId));
    return shown != null
            && entry != null
            && FieldPath.withoutIndexes(shown).equals(FieldPath.withoutIndexes(entry.field()))
        ? new EntryShift(shown, entry.field())
        : new EntryShift("", "");
  }

  boolean hasMoved() {
    return !shown.equals(now);
  }

  String rename(String path) {
    return hasMoved() && FieldPath.covers(shown, path)
        ? now + path.substring(shown.length())
        : path;
  }

  Map<String, List<String>> rename(Map<String, List<String>> asShown) {
    if (!hasMoved()) {
      return asShown;
    }
    Map<String, List<String>> texts = new HashMap<>();
    asShown.forEach((name, values) -> texts.put(rename(name), values));
    texts.computeIfPresent(
        HiddenFields.RENEWED, (name, paths) -> paths.stream().map(this::rename).toList());
    return texts;
  }

  IncomingFile rename(IncomingFile file) {
    return new IncomingFile(
        rename(file.field()), file.name(), file.contentType(), file.size(), file.content());
  }
}
