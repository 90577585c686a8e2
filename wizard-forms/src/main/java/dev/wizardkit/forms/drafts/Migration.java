package dev.wizardkit.forms.drafts;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.drafts.internal.migration.FieldMigration;
import dev.wizardkit.forms.drafts.internal.migration.StepMigration;
import java.util.function.Consumer;
import tools.jackson.databind.node.ObjectNode;

/**
 * Brings a draft from one version of its wizard to the next. It runs each time an old draft is
 * read, until that is saved again, so it must have no other effect. One that throws makes the draft
 * unreadable and leaves it as it is.
 */
@FunctionalInterface
public interface Migration {
  /** Changes the document in place. Its answers are decrypted; a run that is over has none. */
  void apply(ObjectNode document);

  /** This migration, and then another. */
  default Migration andThen(Migration next) {
    requireNonNull(next, "next");
    return document -> {
      apply(document);
      next.apply(document);
    };
  }

  /**
   * Renames a step wherever the draft names it. {@code pets[].vet} names that step of every entry,
   * and a hub takes its entries' steps with it.
   */
  static Migration renameStep(String from, String to) {
    StepMigration step = new StepMigration(requireNonNull(from, "from"));
    requireNonNull(to, "to");
    return document -> step.rename(document, to);
  }

  /**
   * Forgets a step, but not its fields. A draft that is on it goes back to the step before; if
   * there is none, or that one is closed, it goes on to {@code successor}.
   */
  static Migration removeStep(String id, String successor) {
    StepMigration step = new StepMigration(requireNonNull(id, "id"));
    requireNonNull(successor, "successor");
    return document -> step.remove(document, successor);
  }

  /**
   * Moves a field's value, with its errors and its unparsed text. Both names are paths, in which
   * {@code []} stands for every row: {@code city} to {@code address.city}, or {@code items[].qty}
   * to {@code items[].quantity}. It fails for a draft that has a value under both.
   */
  static Migration renameField(String from, String to) {
    return new FieldMigration(from, requireNonNull(to, "to"))::apply;
  }

  /**
   * Discards a field's value, errors and unparsed text. The name is as for {@link #renameField}.
   */
  static Migration removeField(String field) {
    return new FieldMigration(field, null)::apply;
  }

  /**
   * Edits each copy of the data that a draft holds: the current and the initial data, and what
   * {@code onSubmit} and {@code validateOnce()} saw. Editing them alike keeps those from running
   * again.
   */
  static Migration editData(Consumer<ObjectNode> edit) {
    requireNonNull(edit, "edit");
    return document -> FieldMigration.copiesOfData(document).forEach(edit);
  }
}
