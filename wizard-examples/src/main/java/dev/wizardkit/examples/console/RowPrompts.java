package dev.wizardkit.examples.console;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Adds and removes the rows of a step's lists, where each row has several fields. */
final class RowPrompts {
  private static final String REMOVE = "-";

  private final BoundWizard form;
  private final Terminal terminal;

  RowPrompts(BoundWizard form, Terminal terminal) {
    this.form = form;
    this.terminal = terminal;
  }

  boolean canAdd() {
    return lists().stream().anyMatch(FormField::canAddRow);
  }

  /** Offers each list that has room, and gives the path of the row that was added. */
  Optional<String> offerToAdd() throws IOException {
    for (FormField list : lists()) {
      if (list.canAddRow()
          && terminal.agrees("Add to \"" + list.label() + "\"?")
          && form.addRow(form.step().stepId(), list.path()) instanceof Outcome.Stayed) {
        terminal.say("Type " + REMOVE + " to remove the row that is being asked about.");
        return Optional.of(list.path() + "[" + list.children().size() + "]");
      }
    }
    return Optional.empty();
  }

  /** If the line says so, removes the innermost row that holds the field, and gives its path. */
  Optional<String> remove(FormField field, String line) {
    List<FormField> lists = line.strip().equals(REMOVE) ? lists() : List.of();
    for (int i = lists.size() - 1; i >= 0; i--) {
      List<FormField> rows = lists.get(i).children();
      for (int row = 0; row < rows.size(); row++) {
        if (field.path().startsWith(rows.get(row).path() + ".")) {
          if (form.removeRow(form.step().stepId(), lists.get(i).path(), row)
              instanceof Outcome.Invalid refused) {
            refused.errors().values().forEach(why -> terminal.say("  ! " + String.join(" ", why)));
          }
          return Optional.of(rows.get(row).path());
        }
      }
    }
    return Optional.empty();
  }

  private List<FormField> lists() {
    return form.step().allFields().stream()
        .filter(field -> field.kind() == FieldKind.ROWS)
        .filter(list -> list.description().children().get(0).kind() == FieldKind.GROUP)
        .toList();
  }
}
