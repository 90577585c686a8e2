package dev.wizardkit.core.testing;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What a journey did, what went wrong that its test has not asked about, and the report of both.
 */
final class Logbook {
  private static final int ENTRIES_SHOWN = 30;

  private final List<String> entries = new ArrayList<>();

  /** Callbacks may fail on any thread. */
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

  private Outcome.@Nullable Refused refusal;

  void ran(String command, Outcome outcome) {
    entries.add(command + (outcome instanceof Outcome.Stayed ? "" : ": " + outcome));
    refusal = outcome instanceof Outcome.Refused refused ? refused : null;
  }

  void passed(String what, String stepId) {
    entries.add(what + ": on " + stepId);
  }

  void failed(Throwable failure) {
    failures.add(failure);
  }

  String lastEntry() {
    return entries.get(entries.size() - 1);
  }

  boolean excuseRefusal(Outcome.Reason reason) {
    if (refusal == null || refusal.reason() != reason) {
      return false;
    }
    refusal = null;
    return true;
  }

  boolean excuseFailure(Class<? extends Throwable> type) {
    return failures.removeIf(type::isInstance);
  }

  void requireNoSurprise(Wizard<?> wizard) {
    if (refusal != null) {
      throw report("A command was refused: " + refusal.message(), wizard, null);
    } else if (!failures.isEmpty()) {
      throw report("A callback failed: " + failures.peek(), wizard, null);
    }
  }

  /** What is reported once is no surprise any more. */
  AssertionError report(String headline, Wizard<?> wizard, @Nullable Throwable cause) {
    StringBuilder text = new StringBuilder(headline);
    text.append("\n  path: ").append(String.join(" > ", wizard.navigation().stepHistory()));
    text.append("\n  errors:").append(wizard.validation().errors().isEmpty() ? " none" : "");
    wizard
        .validation()
        .errors()
        .forEach(
            (field, messages) ->
                text.append("\n    ")
                    .append(field.isEmpty() ? "(the step)" : field)
                    .append(": ")
                    .append(String.join("; ", messages)));
    int omitted = Math.max(0, entries.size() - ENTRIES_SHOWN);
    text.append("\n  journey:").append(omitted == 0 ? "" : " (after " + omitted + " more)");
    entries.subList(omitted, entries.size()).forEach(entry -> text.append("\n    ").append(entry));
    AssertionError error =
        new AssertionError(text.toString(), cause != null ? cause : failures.peek());
    refusal = null;
    failures.clear();
    return error;
  }
}
