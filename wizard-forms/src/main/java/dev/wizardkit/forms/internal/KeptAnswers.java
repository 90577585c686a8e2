package dev.wizardkit.forms.internal;

import java.util.List;
import java.util.Map;

/**
 * What a finished draft keeps of its answers so that its last page can be shown again: text as the
 * user read it, and so no secret and no file.
 *
 * @param quotations by name, those that the page's texts quote
 * @param copy the review's sections, their steps, and their answers; empty unless it is asked for
 */
public record KeptAnswers(Map<String, String> quotations, List<Line> copy) {
  public static final KeptAnswers NONE = new KeptAnswers(Map.of(), List.of());

  /** A section, a step or an answer. What it does not have is empty. */
  public record Line(String name, String label, String text, List<Line> lines) {}
}
