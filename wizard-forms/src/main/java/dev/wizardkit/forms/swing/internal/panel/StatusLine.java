package dev.wizardkit.forms.swing.internal.panel;

import dev.wizardkit.core.LoadingSlice;
import dev.wizardkit.core.Outcome;
import dev.wizardkit.forms.drafts.DraftConflictException;
import dev.wizardkit.forms.drafts.DraftTooLargeException;
import dev.wizardkit.forms.drafts.store.StoreException;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.PushButtons;
import dev.wizardkit.forms.swing.internal.widget.SideBySide;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.List;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Below the page: what the user is waiting for, or why a command came to nothing. */
final class StatusLine extends Column {
  /** Most commands are over sooner, and must not make the buttons flicker. */
  private static final int PATIENCE_MILLIS = 200;

  private final PanelSession<?> session;
  private final Runnable onBusyChange;
  private final WrappingLabel notice = new WrappingLabel(Style.ERROR, null);
  private final WrappingLabel activity = new WrappingLabel(Style.MUTED, null);
  private final JProgressBar spinner = new JProgressBar();
  private final Timer patience = new Timer(PATIENCE_MILLIS, event -> losePatience());
  private boolean busy;

  StatusLine(PanelSession<?> session, Runnable onBusyChange) {
    super(6);
    this.session = session;
    this.onBusyChange = onBusyChange;
    patience.setRepeats(false);
    notice.setName("notice");
    spinner.setName("busy");
    Theme.pad(this, 8, 24, 10);
    setChildren(List.of(notice, SideBySide.trailing(activity, spinner)));
    render();
  }

  boolean showsBusy() {
    return busy;
  }

  void setWaiting(boolean waiting) {
    if (!waiting) {
      patience.stop();
      showBusy(false);
    } else if (busy) {
      showBusy(true);
    } else {
      patience.start();
    }
  }

  void tell(@Nullable String text) {
    notice.display(text);
    render();
  }

  void tellOf(Throwable error) {
    boolean aboutTheDraft =
        error instanceof StoreException
            || error instanceof UnreadableDraftException
            || error instanceof DraftConflictException
            || error instanceof DraftTooLargeException;
    tell(session.words.get(aboutTheDraft && session.autosave != null ? "draftFailed" : "failed"));
  }

  void tellOf(Outcome outcome) {
    if (outcome instanceof Outcome.Failed) {
      tell(session.words.get("failed"));
    } else if (outcome instanceof Outcome.Refused refused
        && refused.reason() != Outcome.Reason.ENDED) {
      tell(
          refused.reason() == Outcome.Reason.MIDDLEWARE
              ? session.form.text(refused.message(), refused.message())
              : session.words.get("refused"));
    }
  }

  /** The busy state disables the buttons, which would swallow a click that has begun. */
  private void losePatience() {
    if (getRootPane() != null && PushButtons.isPressUnderWay(getRootPane())) {
      patience.restart();
    } else {
      showBusy(true);
    }
  }

  private void showBusy(boolean now) {
    if (busy || now) {
      busy = now;
      render();
      onBusyChange.run();
    }
  }

  private void render() {
    LoadingSlice loading = session.wizard.loading();
    String text =
        session.words.get(
            loading.isValidating() ? "checking" : loading.isSubmitting() ? "sending" : "waiting");
    activity.display(busy ? text : null);
    spinner.getAccessibleContext().setAccessibleName(text);
    spinner.setIndeterminate(busy);
    spinner.setVisible(busy);
    setVisible(busy || notice.isVisible());
  }
}
