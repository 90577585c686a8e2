package dev.wizardkit.forms.internal;

import dev.wizardkit.forms.binding.Binder;
import java.util.Locale;
import java.util.function.BiFunction;

/** Lets the views make a binder for one request, which is no part of {@link Binder}'s API. */
public final class RequestBinders {
  private static volatile BiFunction<Binder, Locale, Binder> maker = (binder, locale) -> binder;

  private RequestBinders() {}

  public static void madeBy(BiFunction<Binder, Locale, Binder> function) {
    maker = function;
  }

  /** One that has loaded its bundles, and so would miss their being reloaded if it were kept. */
  public static Binder of(Binder binder, Locale locale) {
    return maker.apply(binder, locale);
  }
}
