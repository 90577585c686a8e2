package dev.wizardkit.forms.binding;

import static java.util.Objects.requireNonNull;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.internal.describe.UnbindableFields;
import dev.wizardkit.forms.binding.internal.text.Converters;
import dev.wizardkit.forms.binding.internal.wording.BundleMessages;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.internal.BindingAccess;
import dev.wizardkit.forms.internal.WizardTexts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * An application's labels and converters. Make one, share it among all wizards and views, and
 * {@link #bind} each session to it. Immutable and thread-safe.
 */
public final class Binder {
  private static final Binder STANDARD = builder().build();

  static {
    BindingAccess.install(new BindingAccessAdapter());
  }

  final List<Messages> sources;
  final Converters converters;
  final List<UploadInspector> uploadInspectors;

  private Binder(Builder builder) {
    this.uploadInspectors = List.copyOf(builder.uploadInspectors);
    this.sources = List.copyOf(builder.sources);
    this.converters = new Converters(builder.converters);
  }

  /** The binder with the built-in converters, and labels made from the fields' names. */
  public static Binder standard() {
    return STANDARD;
  }

  /** Starts from the standard binder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Checks that a form can show every field that the steps ask for, in sub-wizards and repeated
   * sections too. Call it from a test: a handler or a panel only logs these problems when it is
   * built. No callback of the definition runs.
   *
   * @throws IllegalStateException with all problems, each with its field, type and remedy
   */
  public void check(WizardDefinition<?> definition) {
    Optional<String> problems = UnbindableFields.report(definition, converters);
    if (problems.isPresent()) {
      throw new IllegalStateException(problems.get());
    }
  }

  /** Binds a session in its own locale. This is cheap, and the result needs no closing. */
  public BoundWizard bind(Wizard<?> wizard) {
    return bind(wizard, wizard.locale());
  }

  /**
   * Binds a session in another locale, such as the one in which a posted page was shown. The
   * messages of validators stay in the session's.
   */
  public BoundWizard bind(Wizard<?> wizard, Locale locale) {
    return bind(wizard, locale, locale);
  }

  /**
   * Binds a session for a user who may type numbers, dates and times as another locale has them.
   * All is shown in {@code locale}. A text that only one of the two can read is taken; one that
   * they read differently is an error that asks which is meant.
   */
  public BoundWizard bind(Wizard<?> wizard, Locale locale, Locale userLocale) {
    requireNonNull(userLocale, "userLocale");
    return new BoundWizard(
        wizard,
        converters,
        null,
        new FormWording(
            WizardTexts.askedOf(this::find, wizard.definition().id(), locale), locale, userLocale));
  }

  /** The application's text for a key, for a view's own wording; null if it has none. */
  public @Nullable String find(String key, Locale locale) {
    return findIn(sources, key, locale);
  }

  static @Nullable String findIn(List<Messages> sources, String key, Locale locale) {
    for (int i = 0; i < sources.size(); i++) {
      String text = sources.get(i).find(key, locale);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** A source of the application's texts, such as a map or Spring's {@code MessageSource}. */
  @FunctionalInterface
  public interface Messages {

    /** The text, or null if there is no such key. Called from any thread, and often. */
    @Nullable String find(String key, Locale locale);
  }

  /** Collects a binder's settings. Not thread-safe. */
  public static final class Builder {
    private final List<UploadInspector> uploadInspectors = new ArrayList<>();
    private final List<Messages> sources = new ArrayList<>();
    private final Map<Class<?>, Converter<?>> converters = new HashMap<>();

    private Builder() {}

    /**
     * Adds the resource bundle with this name, from the calling thread's context class loader. A
     * language that it lacks gets the base bundle, never the JVM's default language.
     *
     * @throws MissingResourceException if there is no base bundle
     */
    public Builder messages(String bundleName) {
      ClassLoader context = Thread.currentThread().getContextClassLoader();
      ClassLoader loader = context == null ? ClassLoader.getSystemClassLoader() : context;
      try {
        ResourceBundle.getBundle(bundleName, Locale.ROOT, loader);
      } catch (MissingResourceException e) {
        MissingResourceException named =
            new MissingResourceException(
                "The bundle \"%s\" needs the base file %s.properties on the class path, for languages without a file of their own. It may be empty"
                    .formatted(bundleName, bundleName.replace('.', '/')),
                e.getClassName(),
                e.getKey());
        named.initCause(e);
        throw named;
      }
      return messages(new BundleMessages(bundleName, loader));
    }

    /** Adds a source of texts. Of several that have a key, the first one added wins. */
    public Builder messages(Messages source) {
      sources.add(requireNonNull(source, "source"));
      return this;
    }

    /**
     * Reads and writes fields of exactly this type with the converter, in place of any built-in
     * one. A record that has a converter is one text field, not a group.
     */
    public <V> Builder converter(Class<V> type, Converter<V> converter) {
      converters.put(requireNonNull(type, "type"), requireNonNull(converter, "converter"));
      return this;
    }

    /** Adds an inspector for the files that users add. Of several, the first refusal counts. */
    public Builder inspectUploads(UploadInspector inspector) {
      uploadInspectors.add(requireNonNull(inspector, "inspector"));
      return this;
    }

    /** Makes the binder. Later changes to this builder do not reach it. */
    public Binder build() {
      return new Binder(this);
    }
  }
}
