package dev.wizardkit.forms.binding.internal.describe;

import dev.wizardkit.core.internal.data.FieldPath;
import dev.wizardkit.core.internal.data.Types;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.internal.wording.BundleIndex;
import dev.wizardkit.forms.binding.internal.wording.FormWording;
import dev.wizardkit.forms.internal.BoundedCache;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one definition that are the same for all its sessions, as one set of bundles words
 * them. Options, parts, an open type or a quotation make a field depend on the answers, and such a
 * field is described for each request. Thread-safe.
 */
public final class SharedFields {
  private record Key(String stepId, String path, Locale locale, Locale userLocale) {}

  private final BundleIndex bundles;
  private final BoundedCache<Key, Optional<FieldBinding>> known = new BoundedCache<>(2048);

  public SharedFields(BundleIndex bundles) {
    this.bundles = bundles;
  }

  /**
   * Null if the field depends on the answers.
   *
   * @param describe describes it in a wording that holds nothing of the session
   */
  public @Nullable FieldBinding find(
      FormState<?> now,
      String stepId,
      String path,
      FormWording texts,
      Supplier<FieldBinding> describe) {
    return known
        .get(
            new Key(stepId, path, texts.locale(), texts.userLocale()),
            key ->
                hasFixedType(now, path)
                    ? Optional.of(describe.get()).filter(this::isAlwaysTheSame)
                    : Optional.empty())
        .orElse(null);
  }

  /** The class of an object that holds the field decides on its constraints and keys. */
  private static boolean hasFixedType(FormState<?> now, String path) {
    for (String at = path; !at.isEmpty(); at = FieldPath.holderOf(at)) {
      if (isOpen(Types.declaredClass(Types.unwrap(now.definition().fieldType(at))))) {
        return false;
      }
    }
    return !isOpen(now.definition().dataType());
  }

  private static boolean isOpen(Class<?> type) {
    return type == Object.class || (Types.isAbstract(type) && !Types.isCollection(type));
  }

  private boolean isAlwaysTheSame(FieldBinding field) {
    return field.values() != null
        && field.kind() != FieldKind.CHOICE
        && field.kind() != FieldKind.MULTI_CHOICE
        && field.codec().choices().isEmpty()
        && field.declaration().keys().stream().noneMatch(bundles::quotesUnder);
  }
}
