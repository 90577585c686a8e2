package dev.wizardkit.forms.web.internal.detour;

import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.web.internal.context.RequestContext;

/** What comes of a detour's button, once the answers so far are valid and saved. */
public sealed interface DetourDeparture {
  /**
   * The browser is to go to the other site.
   *
   * @param again whether a verified result was given up for this
   */
  record Leaves(String url, boolean again) implements DetourDeparture {}

  /** An earlier attempt's result was sent instead, with the outcome that the draft tells. */
  record Recovered(DraftResult<?> draft) implements DetourDeparture {}

  /** Another request has changed the draft. */
  record Overtaken() implements DetourDeparture {}

  /** The application's detour threw, or the run can never complete. */
  record NotStarted() implements DetourDeparture {}

  /**
   * Takes the draft as the check left it.
   *
   * @param returnPath what follows the token in the return address
   */
  static DetourDeparture from(RequestContext context, DraftResult<?> draft, String returnPath) {
    return new DetourStart<>(context.settings, context, draft).depart(returnPath);
  }
}
