package dev.wizardkit.forms.web.internal.text;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names and values for a template. A null value hides the same name further out. A page fills and
 * searches dozens of these, so names are told apart by identity: each is a constant, or interned.
 */
public final class TemplateValues {
  /** What is found under a name that has no value here, not even null. */
  public static final Object ABSENT = new Object();

  private final @Nullable Function<String, @Nullable String> onDemand;

  /** Each name and then its value. */
  private @Nullable Object[] pairs;

  private int used;

  public TemplateValues() {
    this(8);
  }

  public TemplateValues(int expectedNames) {
    this.pairs = new Object[2 * expectedNames];
    this.onDemand = null;
  }

  /** Has the texts that the function gives, and asks only for those that a template shows. */
  public TemplateValues(Function<String, @Nullable String> onDemand) {
    this.pairs = new Object[0];
    this.onDemand = onDemand;
  }

  /** Of two values for one name, the later counts. */
  public TemplateValues with(String name, @Nullable Object value) {
    if (used == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * used + 2);
    }
    pairs[used++] = name;
    pairs[used++] = value;
    return this;
  }

  public @Nullable Object find(String name) {
    Object wanted = name;
    for (int i = used - 2; i >= 0; i -= 2) {
      if (pairs[i] == wanted) {
        return pairs[i + 1];
      }
    }
    String text = onDemand == null ? null : onDemand.apply(name);
    return text == null ? ABSENT : text;
  }
}
