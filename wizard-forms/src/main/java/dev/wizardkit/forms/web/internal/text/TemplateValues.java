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
    this(expectedNames, null);
  }

  /** Also has the texts that the function gives, and asks only for those that a template shows. */
  public TemplateValues(int expectedNames, @Nullable Function<String, @Nullable String> onDemand) {
    this.pairs = new Object[2 * expectedNames];
    this.onDemand = onDemand;
  }

  /** Takes a name that is not here yet. */
  public TemplateValues with(String name, @Nullable Object value) {
    assert placeOf(name, 0) < 0 : name;
    if (used == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * used + 2);
    }
    pairs[used++] = name;
    pairs[used++] = value;
    return this;
  }

  /** Gives another value to a name that is here. */
  public TemplateValues replace(String name, @Nullable Object value) {
    pairs[placeOf(name, 0) + 1] = value;
    return this;
  }

  /**
   * Where the name is, or -1. Values of one kind have it in one place, so a guess is mostly right.
   */
  public int placeOf(String name, int guess) {
    Object wanted = name;
    if (guess < used && pairs[guess] == wanted) {
      return guess;
    }
    for (int i = 0; i < used; i += 2) {
      if (pairs[i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  /** Takes the name with its {@link #placeOf place}. */
  public @Nullable Object valueOf(String name, int place) {
    if (place >= 0) {
      return pairs[place + 1];
    }
    String text = onDemand == null ? null : onDemand.apply(name);
    return text == null ? ABSENT : text;
  }
}
