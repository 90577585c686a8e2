package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.Detour;
import java.time.Duration;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A handler's settings for the ways into a run, and back to it.
 *
 * @param takesParameters whether the start data depends on the address
 * @param detours by the id of their step
 */
public record EntrySettings<T>(
    BiFunction<Actor, Map<String, String>, T> startData,
    boolean takesParameters,
    @Nullable StartLimit startLimit,
    boolean keepsDraftsOnSignIn,
    boolean showsLanguages,
    boolean allowsFraming,
    @Nullable ResumeLinks<T> resumeLinks,
    Map<String, Detour<T>> detours) {

  /** How the application delivers a link when the user saves for later. */
  public record ResumeLinks<T>(Duration validFor, BiPredicate<DraftResult<T>, String> deliver) {}
}
