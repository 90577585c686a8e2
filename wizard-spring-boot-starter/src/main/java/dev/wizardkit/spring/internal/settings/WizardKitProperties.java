package dev.wizardkit.spring.internal.settings;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * The starter's settings. The texts of the parameters are what an IDE shows for the properties.
 *
 * @param expireAfter How long a draft lasts after its last change. A plain number counts days.
 * @param rememberFor How long a finished or expired run is remembered, without its answers. A plain
 *     number counts days.
 * @param timeout Time limit of asynchronous callbacks. A plain number counts seconds.
 * @param keys AES keys in Base64, for wizards with secret fields. Drafts are written with the
 *     first, and read with any.
 * @param languages Languages that the pages offer, the first being the fallback. By default
 *     English, German, French and Spanish.
 * @param trustedOrigins Other origins that may post, such as https://app.example.com.
 * @param keepDraftsOnSignIn Whether a visitor's drafts go to the user who signs in with the same
 *     browser.
 * @param wizards Settings for one wizard, by its id.
 */
@ConfigurationProperties(prefix = "wizardkit", ignoreUnknownFields = false)
public record WizardKitProperties(
    @DefaultValue("30d") @DurationUnit(ChronoUnit.DAYS) Duration expireAfter,
    @DefaultValue("7d") @DurationUnit(ChronoUnit.DAYS) Duration rememberFor,
    @DefaultValue("30s") @DurationUnit(ChronoUnit.SECONDS) Duration timeout,
    @DefaultValue List<String> keys,
    @DefaultValue List<String> languages,
    @DefaultValue List<String> trustedOrigins,
    @DefaultValue("false") boolean keepDraftsOnSignIn,
    @DefaultValue Pages pages,
    @DefaultValue Api api,
    @DefaultValue Store store,
    @DefaultValue UploadedFiles files,
    @DefaultValue Sweeps sweep,
    @DefaultValue RequestLimits limits,
    @DefaultValue Map<String, OneWizard> wizards) {

  public static final String HOW_TO_MAKE_A_KEY =
      "Set wizardkit.keys, or the environment variable WIZARDKIT_KEYS, to the output of"
          + " \"openssl rand -base64 32\", and keep it: the drafts cannot be read without it.";

  /**
   * The pages.
   *
   * @param enabled Whether to serve the wizards as pages.
   * @param path Path under which each wizard's pages are served, as PATH/ID.
   * @param stylesheets URLs of stylesheets to link after the built-in one.
   * @param framingOrigins Origins that may show the pages in a frame.
   * @param contentSecurityPolicy Replaces the built-in Content-Security-Policy. An empty one sends
   *     none.
   */
  public record Pages(
      @DefaultValue("true") boolean enabled,
      @DefaultValue("/") String path,
      @DefaultValue List<String> stylesheets,
      @DefaultValue List<String> framingOrigins,
      @Nullable String contentSecurityPolicy) {}

  /**
   * The JSON API.
   *
   * @param enabled Whether to serve the wizards' JSON API.
   * @param path Path under which each wizard's JSON API is served, as PATH/ID.
   */
  public record Api(@DefaultValue("false") boolean enabled, @DefaultValue("/api") String path) {}

  /** Where drafts are kept. */
  public enum StoreType {
    JDBC,
    DIRECTORY,
    MEMORY
  }

  /**
   * The drafts.
   *
   * @param type Where drafts are kept. By default in the directory if one is set, else in the
   *     DataSource if there is one, else in memory.
   * @param directory Directory for drafts and their files.
   * @param createSchema Whether to create the tables that are missing, at the start.
   */
  public record Store(
      @Nullable StoreType type,
      @Nullable String directory,
      @DefaultValue("true") boolean createSchema) {}

  /**
   * The uploads.
   *
   * @param directory Directory for uploaded files. By default they are kept where the drafts are.
   */
  public record UploadedFiles(@Nullable String directory) {}

  /**
   * The sweeps.
   *
   * @param enabled Whether to fire due timers and clear expired drafts on a schedule.
   * @param interval Time between two sweeps. A plain number counts seconds.
   */
  public record Sweeps(
      @DefaultValue("true") boolean enabled,
      @DefaultValue("1m") @DurationUnit(ChronoUnit.SECONDS) Duration interval) {
    public Sweeps {
      checkPositive("sweep.interval", interval);
    }
  }

  /**
   * The limits of requests.
   *
   * @param maxBodySize Largest body of a request, files apart. By default 1MB.
   * @param maxFields Most fields in a form, or values in a JSON body. By default 10000.
   * @param starts Most runs that one client may start in a period. By default there is no limit.
   * @param startsPeriod Period over which a client regains its starts. A plain number counts
   *     seconds.
   */
  public record RequestLimits(
      @Nullable DataSize maxBodySize,
      @Nullable Integer maxFields,
      @Nullable Integer starts,
      @DefaultValue("1h") @DurationUnit(ChronoUnit.SECONDS) Duration startsPeriod) {
    public RequestLimits {
      checkPositive("limits.starts-period", startsPeriod);
    }
  }

  /**
   * One wizard. What is not set follows the settings for all.
   *
   * @param enabled Whether the starter wires the wizard at all.
   * @param expireAfter How long its drafts last after their last change.
   * @param redirectWhenCompleted URL that takes the place of the confirmation page.
   */
  public record OneWizard(
      @DefaultValue("true") boolean enabled,
      @DefaultValue Served pages,
      @DefaultValue Served api,
      @DurationUnit(ChronoUnit.DAYS) @Nullable Duration expireAfter,
      @Nullable String redirectWhenCompleted) {
    private static final OneWizard UNSET =
        new OneWizard(true, new Served(null, null), new Served(null, null), null, null);
  }

  /**
   * One wizard's pages, or its JSON API.
   *
   * @param enabled Whether to serve it. By default as for all wizards.
   * @param path Its whole path.
   */
  public record Served(@Nullable Boolean enabled, @Nullable String path) {}

  public WizardKitProperties {
    checkPositive("expire-after", expireAfter);
    checkPositive("remember-for", rememberFor);
    checkPositive("timeout", timeout);
    wizards.forEach((id, one) -> checkPositive("wizards." + id + ".expire-after", one.expireAfter));
  }

  private static void checkPositive(String name, @Nullable Duration duration) {
    if (duration != null && duration.compareTo(Duration.ZERO) <= 0) {
      throw InvalidSettingException.of("wizardkit." + name, "must be longer than zero");
    }
  }

  public OneWizard wizard(String id) {
    OneWizard exact = wizards.get(id);
    return exact != null
        ? exact
        : wizards.entrySet().stream()
            .filter(entry -> relaxed(entry.getKey()).equals(relaxed(id)))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(OneWizard.UNSET);
  }

  public void checkWizardsAreAmong(Set<String> ids) {
    for (String name : wizards.keySet()) {
      if (ids.stream().noneMatch(id -> relaxed(id).equals(relaxed(name)))) {
        throw InvalidSettingException.of(
            "wizardkit.wizards." + name,
            "names none of the WizardDefinition beans, whose ids are " + ids);
      }
    }
  }

  /** An environment variable can spell neither capitals nor hyphens. */
  private static String relaxed(String id) {
    return id.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

  public Optional<MountPath> pagesOf(String id) {
    OneWizard one = wizard(id);
    String path =
        one.pages.path != null
            ? one.pages.path
            : MountPath.normalized("wizardkit.pages.path", pages.path) + "/" + id;
    return Objects.requireNonNullElse(one.pages.enabled, pages.enabled)
        ? Optional.of(
            new MountPath("the pages of " + id, path, "wizardkit.wizards." + id + ".pages.path"))
        : Optional.empty();
  }

  public Optional<MountPath> apiOf(String id) {
    OneWizard one = wizard(id);
    String path =
        one.api.path != null
            ? one.api.path
            : MountPath.normalized("wizardkit.api.path", api.path) + "/" + id;
    return Objects.requireNonNullElse(one.api.enabled, api.enabled)
        ? Optional.of(
            new MountPath("the JSON API of " + id, path, "wizardkit.wizards." + id + ".api.path"))
        : Optional.empty();
  }

  public List<Locale> locales() {
    return languages.stream().map(WizardKitProperties::locale).toList();
  }

  /** Spring's own conversion would take "german" for a language. */
  private static Locale locale(String tag) {
    Locale locale = Locale.forLanguageTag(tag.strip().replace('_', '-'));
    if (!locale.getLanguage().matches("[a-z]{2,3}")) {
      throw InvalidSettingException.of(
          "wizardkit.languages", "must be tags such as en,de-CH, not \"" + tag + "\"");
    }
    return locale;
  }

  public List<SecretKey> secretKeys() {
    List<SecretKey> secrets = new ArrayList<>();
    for (String text : keys) {
      byte[] key = decoded(text);
      if (!Set.of(16, 24, 32).contains(key.length)) {
        throw new InvalidSettingException(
            "wizardkit.keys[" + secrets.size() + "] is not 16, 24 or 32 bytes in Base64.",
            HOW_TO_MAKE_A_KEY);
      }
      secrets.add(new SecretKeySpec(key, "AES"));
    }
    return secrets;
  }

  private static byte[] decoded(String base64) {
    try {
      return Base64.getDecoder().decode(base64.strip().replace('-', '+').replace('_', '/'));
    } catch (IllegalArgumentException quotesTheKey) {
      return new byte[0];
    }
  }

  /** Leaves the keys out. */
  @Override
  public String toString() {
    return "WizardKitProperties";
  }
}
