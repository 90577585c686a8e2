package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.internal.session.StartCounts;
import dev.wizardkit.forms.drafts.internal.tools.AdminAccessProvider;
import dev.wizardkit.forms.web.internal.http.Problem;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many runs a client may start in a period. */
public record StartLimit(int runs, Duration period) {
  /** Counts a start, or refuses it. */
  void count(WizardSessions<?> sessions, @Nullable String client) {
    Duration wait =
        new StartCounts(AdminAccessProvider.open(sessions).store(), sessions.clock().instant())
            .count(sessions.definition().id(), Objects.toString(client, ""), runs, period);
    if (!wait.isZero()) {
      Problem refusal =
          new Problem(Problem.Type.TOO_MANY, "Too many runs were started. Try again later.");
      refusal.retryAfter = Long.toString(wait.plusMillis(999).toSeconds());
      throw refusal;
    }
  }
}
