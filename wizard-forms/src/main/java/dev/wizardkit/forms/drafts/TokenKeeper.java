package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.DraftResult.Kind;
import dev.wizardkit.forms.drafts.internal.format.StoredAccess;
import dev.wizardkit.forms.drafts.internal.format.StoredToken;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Puts tokens into a draft without making its revision stale. */
record TokenKeeper<T>(SessionSettings<T> settings) {
  boolean amend(
      Actor actor,
      String id,
      Predicate<DecodedDraft<T>> allowed,
      Function<DecodedDraft<T>, StoredAccess> access) {
    DraftCall<T> call = new DraftCall<>(settings, actor, id);
    return call.change(
                found ->
                    allowed.test(found)
                        ? call.show(Kind.OK, found.withAccess(settings, access.apply(found)))
                        : call.show(Kind.FORBIDDEN, found))
            .kind()
        == Kind.OK;
  }

  boolean mayEdit(Actor actor, DecodedDraft<T> found) {
    return settings.access().mayEdit(found.requestBy(actor));
  }

  StoredToken stored(String text, Duration validFor, @Nullable String stepId) {
    if (validFor.isNegative() || validFor.isZero()) {
      throw new IllegalArgumentException("validFor must be positive, not " + validFor);
    }
    return new StoredToken(StoredToken.hash(text), DecodedDraft.plus(now(), validFor), stepId);
  }

  Instant now() {
    return settings.clock().instant();
  }
}
