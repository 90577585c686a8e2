package dev.wizardkit.forms.binding.internal.wording;

import dev.wizardkit.forms.internal.BoundedCache;
import dev.wizardkit.forms.internal.WizardTexts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The texts of bundles that cannot change, by the name that their keys start with. Most keys that a
 * page asks for do not exist, which this tells without spelling them out. Thread-safe.
 */
public final class BundleIndex implements WizardTexts {
  private final List<ResourceBundle> bundles;
  private final String wizardId;
  private final String[] sortedKeys;
  private final Function<String, Map<String, String>> byName =
      BoundedCache.ofTexts(4096, this::textsBySuffix);

  /** Of several bundles that have a key, the first wins. */
  public BundleIndex(List<ResourceBundle> bundles, String wizardId) {
    this.bundles = bundles;
    this.wizardId = wizardId;
    this.sortedKeys =
        bundles.stream()
            .flatMap(bundle -> bundle.keySet().stream())
            .distinct()
            .sorted()
            .toArray(String[]::new);
  }

  @Override
  public @Nullable String find(String name, String suffix) {
    return byName.apply(name).get(suffix);
  }

  /** Whether a text whose key starts with the name may quote an answer. */
  public boolean quotesUnder(String name) {
    return byName.apply(name).values().stream().anyMatch(text -> text.contains("{{"));
  }

  private Map<String, String> textsBySuffix(String name) {
    Map<String, String> texts = new HashMap<>();
    for (String prefix : List.of(wizardId + "." + name, name)) {
      int found = Arrays.binarySearch(sortedKeys, prefix);
      for (int at = found < 0 ? -found - 1 : found;
          at < sortedKeys.length && sortedKeys[at].startsWith(prefix);
          at++) {
        texts.putIfAbsent(sortedKeys[at].substring(prefix.length()), textOf(sortedKeys[at]));
      }
    }
    return texts;
  }

  private String textOf(String key) {
    return bundles.stream()
        .filter(bundle -> bundle.containsKey(key))
        .findFirst()
        .orElseThrow()
        .getString(key);
  }
}
