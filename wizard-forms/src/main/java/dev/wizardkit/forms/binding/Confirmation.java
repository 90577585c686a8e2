package dev.wizardkit.forms.binding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the application tells a user who has completed the form. Immutable. */
public final class Confirmation extends ComparedByParts {
  private final @Nullable String reference;
  private final @Nullable Guidance body;
  private final @Nullable Review answers;

  Confirmation(@Nullable String reference, @Nullable Guidance body, @Nullable Review answers) {
    this.reference = reference;
    this.body = body;
    this.answers = answers;
  }

  /** What {@code completeWith} returned. */
  public @Nullable String reference() {
    return reference;
  }

  /** The body of the step that completes the run, or else {@code completed.body}. */
  public @Nullable Guidance body() {
    return body;
  }

  /** A copy of the answers, if {@code completed.showAnswers} is {@code true}. */
  public @Nullable Review answers() {
    return answers;
  }

  @Override
  List<?> parts() {
    return Arrays.asList(reference, body, answers);
  }
}
