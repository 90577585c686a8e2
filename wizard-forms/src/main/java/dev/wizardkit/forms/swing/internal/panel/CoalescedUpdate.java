package dev.wizardkit.forms.swing.internal.panel;

import javax.swing.SwingUtilities;

/**
 * An update that reads the live session, so that one run serves all the changes before it. The
 * first request runs it at once; any more before the event queue has had its turn share one run.
 */
final class CoalescedUpdate {
  private final Runnable update;
  private boolean hasJustRun;
  private boolean due;

  CoalescedUpdate(Runnable update) {
    this.update = update;
  }

  void request() {
    due = hasJustRun;
    if (!hasJustRun) {
      hasJustRun = true;
      SwingUtilities.invokeLater(this::catchUp);
      update.run();
    }
  }

  private void catchUp() {
    hasJustRun = false;
    if (due) {
      request();
    }
  }
}
