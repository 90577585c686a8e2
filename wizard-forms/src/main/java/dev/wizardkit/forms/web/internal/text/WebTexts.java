package dev.wizardkit.forms.web.internal.text;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.internal.wording.Quotations;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.Bundles;
import dev.wizardkit.forms.internal.MediaTypes;
import dev.wizardkit.forms.internal.Placeholders;
import dev.wizardkit.forms.internal.WizardTexts;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The pages' own texts in one locale: the application's, or else the built-in ones. */
public record WebTexts(
    WizardTexts application,
    Map<String, String> builtIn,
    String wizardId,
    Locale locale,
    @Nullable BoundWizard run) {
  private static final String PREFIX = "wizardkit.web.";
  private static final int MAX_QUOTED = 80;
  private static final BoundedCache<Locale, ResourceBundle> BUILT_IN =
      Bundles.builtIn("dev.wizardkit.forms.web.messages");

  private static final BoundedCache<ResourceBundle, Map<String, String>> WITHOUT_PREFIX =
      new BoundedCache<>(16, WebTexts::withoutPrefix);

  public WebTexts(WizardTexts application, String wizardId, Locale locale) {
    this(application, WITHOUT_PREFIX.get(BUILT_IN.get(locale)), wizardId, locale, null);
  }

  private static Map<String, String> withoutPrefix(ResourceBundle bundle) {
    Map<String, String> texts = new HashMap<>();
    bundle
        .keySet()
        .forEach(key -> texts.put(key.substring(PREFIX.length()).intern(), bundle.getString(key)));
    return texts;
  }

  /** The same texts for a page about a run, whose answers they may quote. */
  public WebTexts about(BoundWizard shown) {
    return new WebTexts(application, builtIn, wizardId, locale, shown);
  }

  /** Null if there is no such text. */
  public @Nullable String find(String key) {
    String text = asWritten(key);
    return text == null ? null : quote(text);
  }

  private @Nullable String asWritten(String key) {
    String text = application.find(PREFIX, key);
    return text != null ? text : builtIn.get(key);
  }

  private String quote(String text) {
    if (!text.contains("{{")) {
      return text;
    }
    return run == null
        ? Quotations.SYNTAX.matcher(text).replaceAll(Quotations.GAP)
        : BindingAccess.get().quote(run, text);
  }

  public String get(String key) {
    return requireNonNull(find(key), key);
  }

  public String get(String key, String argument) {
    return get(key, argument, "");
  }

  public String get(String key, String first, String second) {
    return Placeholders.fill(
        requireNonNull(asWritten(key), key), List.of(first, second), this::quote);
  }

  /** The text under {@code step.ID.KEY}, or else the general one. */
  public String ofStep(String stepId, String key) {
    String text = run == null ? null : BindingAccess.get().stepText(run, stepId, "." + key);
    return text != null ? text : get(key);
  }

  public String wizardTitle() {
    String title = application.find(wizardId, ".title");
    if (title != null) {
      return quote(title);
    }
    String words = wizardId.replace('-', ' ').replace('_', ' ').replace('.', ' ');
    return words.substring(0, 1).toUpperCase(locale) + words.substring(1);
  }

  /** Makes "Add item" of "Item", but leaves abbreviations and German nouns their capitals. */
  public String add(String rowLabel) {
    boolean plain = rowLabel.matches("\\p{Lu}\\P{Lu}+") && !locale.getLanguage().equals("de");
    return get("add", plain ? rowLabel.toLowerCase(locale) : rowLabel);
  }

  /** Without the time of day, since the reader's time zone is not known. */
  public String date(Instant instant, ZoneId zone) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
        .withLocale(locale)
        .format(instant.atZone(zone));
  }

  public String size(long bytes) {
    List<String> units = List.of("B", "kB", "MB", "GB");
    double amount = (double) bytes;
    int unit = 0;
    for (; amount >= 1000 && unit < units.size() - 1; unit++) {
      amount /= 1000;
    }
    NumberFormat format = NumberFormat.getInstance(locale);
    format.setMaximumFractionDigits(1);
    format.setRoundingMode(RoundingMode.DOWN);
    return format.format(amount) + "\u00a0" + units.get(unit);
  }

  public String types(List<String> mediaTypes) {
    return MediaTypes.inWords(mediaTypes, get("file.images"));
  }

  /** What a client sent, fit to be quoted in a message. */
  public static String shorten(String text) {
    String plain = text.replaceAll("[\\p{Cc}\\p{Cf}]", "");
    return plain.codePointCount(0, plain.length()) <= MAX_QUOTED
        ? plain
        : plain.substring(0, plain.offsetByCodePoints(0, MAX_QUOTED)) + "…";
  }
}
