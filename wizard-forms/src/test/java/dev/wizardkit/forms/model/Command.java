package dev.wizardkit.forms.model;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import java.util.List;

/** One thing that a user or the application does. The subject is a field, a step or an event. */
record Command(Verb verb, String subject, String value) {
  enum Verb {
    SET,
    REJECT,
    ADD_ROW,
    REMOVE_ROW,
    CLEAR_ROWS,
    NEXT,
    SKIP,
    BACK,
    GO_TO,
    SUBMIT,
    FINISH,
    SEND,
    RESTORE
  }

  Command(Verb verb, String subject) {
    this(verb, subject, null);
  }

  Outcome giveTo(Wizard<Form> wizard) {
    return switch (verb) {
      case SET -> wizard.actions().updateField(subject, value);
      case REJECT -> wizard.actions().rejectInput(subject, "?", "is no value");
      case ADD_ROW -> wizard.actions().addRow(subject);
      case REMOVE_ROW -> wizard.actions().removeRow(subject, Integer.parseInt(value));
      case CLEAR_ROWS -> wizard.actions().updateField(subject, List.of());
      case NEXT ->
          (subject.isEmpty() ? wizard.navigation().goNext() : wizard.navigation().goNext(subject))
              .join();
      case SKIP -> wizard.navigation().skip().join();
      case BACK -> wizard.navigation().goPrevious().join();
      case GO_TO -> wizard.navigation().goToStep(subject).join();
      case SUBMIT -> wizard.actions().submit().join();
      case FINISH -> wizard.actions().finish().join();
      case SEND -> wizard.actions().send(subject).join();
      case RESTORE -> throw new IllegalStateException("A restore makes a new session");
    };
  }

  @Override
  public String toString() {
    return (verb + " " + subject + (verb == Verb.SET || value != null ? " " + value : "")).strip();
  }
}
