package dev.wizardkit.forms.swing.internal.step;

/** What the panel shows in place of a page. */
public enum PanelMode {
  /** Nothing yet: the draft or the first step is loading. */
  STARTING,
  /** The offer to go on with a draft. */
  RESUMING,
  STEP,
  /** The step's component threw. */
  BROKEN,
  ENDED,
  CLOSED
}
