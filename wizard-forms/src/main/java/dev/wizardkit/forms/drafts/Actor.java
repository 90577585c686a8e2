package dev.wizardkit.forms.drafts;

import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftQuery;
import dev.wizardkit.forms.internal.VisitorNames;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who is acting in one call of {@link WizardSessions}. The application vouches for it. Callbacks
 * read it with {@code ctx.service(Actor.class)}. Immutable.
 */
public final class Actor {
  private final String name;
  private final String tenant;
  private final Set<String> roles;
  private final Locale locale;
  private final @Nullable ZoneId zone;

  private Actor(
      String name, String tenant, Set<String> roles, Locale locale, @Nullable ZoneId zone) {
    this.name = name;
    this.tenant = tenant;
    this.roles = roles;
    this.locale = locale;
    this.zone = zone;
  }

  /**
   * Someone in the default tenant, with no roles and the JVM's default locale.
   *
   * @param name a user's id, or a visitor's random token: 1 to 255 bytes, no control characters
   */
  public static Actor of(String name) {
    var unusedCheck = DraftQuery.all().ownedBy(Objects.requireNonNull(name, "name"));
    return new Actor(name, DraftKey.DEFAULT_TENANT, Set.of(), Locale.getDefault(), null);
  }

  static Actor timer(String tenant, Locale locale) {
    return new Actor("", tenant, Set.of(), locale, null);
  }

  /** The same actor in a tenant, whose name is a part of a {@link DraftKey}. */
  public Actor inTenant(String newTenant) {
    var unusedCheck = DraftQuery.all().inTenant(Objects.requireNonNull(newTenant, "tenant"));
    return new Actor(name, newTenant, roles, locale, zone);
  }

  /** The same actor with just these roles, for an {@link AccessPolicy} to read. */
  public Actor withRoles(String... newRoles) {
    return new Actor(name, tenant, Set.copyOf(Arrays.asList(newRoles)), locale, zone);
  }

  /** The same actor with the locale that the wizard runs in. */
  public Actor withLocale(Locale newLocale) {
    return new Actor(name, tenant, roles, Objects.requireNonNull(newLocale, "locale"), zone);
  }

  /** The same actor in a time zone, which decides what day it is for {@code @Past} and its kin. */
  public Actor withZone(ZoneId newZone) {
    return new Actor(name, tenant, roles, locale, Objects.requireNonNull(newZone, "zone"));
  }

  /** The name that owns this actor's drafts; empty for a timer. */
  public String name() {
    return name;
  }

  /** The only tenant whose drafts this actor reaches. */
  public String tenant() {
    return tenant;
  }

  /** Whether the actor was given this role. */
  public boolean hasRole(String role) {
    return roles.contains(role);
  }

  /** The locale; for a timer, the one in which the draft was last saved. */
  public Locale locale() {
    return locale;
  }

  /** The time zone, if the application gave one. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(zone);
  }

  /**
   * Whether the web view knows this actor by a cookie alone, and not as a signed-in user. It goes
   * by the name, so it also holds for {@code Actor.of(draft.owner())}, and for a name that the
   * application has put text around. False for a timer, and for a name that the application made up
   * itself.
   */
  public boolean isVisitor() {
    return VisitorNames.isIn(name);
  }

  /** Whether nobody is acting, and a timer has fired. */
  public boolean isTimer() {
    return name.isEmpty();
  }

  /** Leaves out the name, which may be a visitor's token. */
  @Override
  public String toString() {
    return isTimer() ? "Actor[timer in " + tenant + "]" : "Actor[in " + tenant + ", " + roles + "]";
  }
}
