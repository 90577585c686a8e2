package dev.wizardkit.forms.web;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.DraftResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One request: who makes it, and in which locale. */
final class Exchange {
  final Site<?> site;
  final WebRequest request;
  final Urls urls;
  private final Visitor visitor;
  private @Nullable Actor actor;
  private Locale locale;

  Exchange(Site<?> site, WebRequest request) {
    this.site = site;
    this.request = request;
    this.urls = Urls.under(request.basePath);
    this.visitor = Visitor.of(request);
    this.locale =
        request.locale != null
            ? request.locale
            : site.languages().choose(request.header("accept-language"));
  }

  Actor actor() {
    if (actor == null) {
      actor = request.actor.apply(Actor.of(request.user != null ? request.user : visitor.name()));
    }
    return actor.withLocale(locale);
  }

  /** Whether the actor was made up for this request, and so can have no drafts. */
  boolean isStranger() {
    return visitor.isNew() && actor().name().contains(visitor.name());
  }

  /** Text is read in the locale in which it was shown, whatever the browser asks for by now. */
  void useShownLocale(@Nullable String tag) {
    if (tag != null) {
      locale = site.languages().shown(tag, locale);
    }
  }

  Wording wording() {
    return new Wording(site.binder(), site.definition().id(), locale);
  }

  BoundWizard bind(Wizard<?> wizard) {
    return site.binder().bind(wizard, locale);
  }

  DraftResult<?> find(String id) {
    return Problem.unlessFound(site.sessions().find(actor(), id));
  }

  WebResponse show(int status, PageContent content) {
    return site.templates().response(this, status, new Page(content));
  }

  FormBody query() {
    return FormBody.ofQuery(request.query, site.limits());
  }

  /**
   * Gives a visitor the cookie, and renews it with each change. A refused request gets none: it may
   * have come from another site without the cookie, which a new one would replace.
   */
  WebResponse withCookie(WebResponse response) {
    boolean due =
        actor != null
            && (visitor.isNew() || !request.isRead())
            && response.status() < 400
            && actor.name().contains(visitor.name());
    return due ? response.with("Set-Cookie", visitor.cookie()) : response;
  }
}
