package dev.wizardkit.forms.web.internal.context;

import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import dev.wizardkit.forms.drafts.WizardSessions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names under which the actor may have started drafts: those of a visitor's further cookies
 * and, if the application opts in, those of a signed-in user's cookies.
 */
public final class FormerOwners {
  private FormerOwners() {}

  static List<Actor> of(RequestContext context) {

    boolean keeps = context.settings.entry().keepsDraftsOnSignIn();
    if (context.visitor.sentCount() < (keeps ? 1 : 2) || !(keeps || context.isVisitor())) {
      return List.of();
    }
    Actor actor = context.actor();
    return context.visitor.sentNames().stream()
        .filter(name -> !actor.name().contains(name))
        .map(name -> named(context, name).inTenant(actor.tenant()))
        .toList();
  }

  /**
   * Gives all their drafts to the actor. That takes a scan, which is spared for a request about a
   * draft that is already in other hands.
   *
   * @param id the draft that the request is about, if any
   */
  public static void handOver(RequestContext context, @Nullable String id) {
    WizardSessions<?> sessions = context.settings.sessions();
    for (Actor former : of(context)) {
      DraftResult<?> draft = id == null ? null : sessions.find(context.actor(), id);
      if (draft == null || !draft.hasDraft() || draft.owner().equals(former.name())) {
        sessions.transfer(former, context.actor());
      }
    }
  }

  /** The application may decorate a visitor's name, or put its own user in the visitor's place. */
  private static Actor named(RequestContext context, String name) {
    Actor changed = context.request.actor().apply(Actor.of(name));
    return changed.name().contains(name) ? changed : Actor.of(name);
  }
}
