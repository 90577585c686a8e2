package dev.wizardkit.forms.web.internal.post;

import org.jspecify.annotations.Nullable;

/**
 * What a page's address says about a post to it.
 *
 * @param stepId the step's permanent id; null for the first page, and for one that shows no step
 * @param run the first page's token, whose draft may not exist yet; otherwise null
 * @param returnTo the review that a Change link came from
 */
public record PostTarget(
    String id, @Nullable String stepId, @Nullable String run, @Nullable String returnTo) {
  PostTarget on(String draftId, String step) {
    return new PostTarget(draftId, step, run, returnTo);
  }
}
