package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Step;
import dev.wizardkit.forms.internal.Easing;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a step comes in, from a {@code meta("transition", ...)} such as {@code "scale 400ms ease-in
 * 50ms"}: an effect, then optionally a duration, an easing and a delay, as in CSS. Immutable.
 */
public final class Motion extends ComparedByParts {
  /** At once. */
  public static final Motion NONE = new Motion(Effect.NONE, Duration.ZERO, "linear", Duration.ZERO);

  private static final Duration USUAL = Duration.ofMillis(250);
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?<effect>none|fade|slide|scale)(?: (?<duration>TIME))?(?: (?<easing>[a-z]\\S+))?(?: (?<delay>TIME))?"
              .replace("TIME", "(?:\\d{1,5}|\\d{0,5}\\.\\d+)m?s"));

  private final Effect effect;
  private final Duration duration;
  private final String easing;
  private final Duration delay;

  private Motion(Effect effect, Duration duration, String easing, Duration delay) {
    this.effect = effect;
    this.duration = duration;
    this.easing = easing;
    this.delay = delay;
  }

  static Motion of(Step<?> step) {
    Object given = step.meta().get("transition");
    if (given == null) {
      return NONE;
    }
    String words = given.toString().strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    Matcher parts = SYNTAX.matcher(words.replaceAll("(?<=[(,]) | (?=[,)])", ""));
    String easing = parts.matches() ? Objects.toString(parts.group("easing"), "ease-out") : "";
    if (Easing.parse(easing).isEmpty()) {
      throw new IllegalStateException(
          "Step \"%s\" has the transition \"%s\". It can be: %s, then a duration, a CSS easing and a delay, as in \"fade 400ms ease-in 50ms\""
              .formatted(step.id(), given, Effect.ALL));
    }
    Effect effect =
        Effect.ALL.stream()
            .filter(each -> each.name.equalsIgnoreCase(parts.group("effect")))
            .findFirst()
            .orElseThrow();
    return effect == Effect.NONE
        ? NONE
        : new Motion(
            effect,
            time(parts.group("duration"), USUAL),
            easing,
            time(parts.group("delay"), Duration.ZERO));
  }

  private static Duration time(@Nullable String css, Duration otherwise) {
    if (css == null) {
      return otherwise;
    }
    double amount = Double.parseDouble(css.replaceAll("m?s", ""));
    return Duration.ofMillis(Math.round(css.endsWith("ms") ? amount : amount * 1000));
  }

  /** What the step does. */
  public Effect effect() {
    return effect;
  }

  /** How long it takes; by default 250 ms. */
  public Duration duration() {
    return duration;
  }

  /** Its pace, as CSS writes it; by default {@code ease-out}. */
  public String easing() {
    return easing;
  }

  /** How long it waits to begin; by default not at all. */
  public Duration delay() {
    return delay;
  }

  @Override
  List<?> parts() {
    return List.of(effect, duration, easing, delay);
  }

  /**
   * A way in which a step comes in. Compare with {@code ==}. It is no enum, because a later release
   * may add effects: treat one that you do not know as {@link #FADE}.
   */
  public static final class Effect {
    /** It is there at once. */
    public static final Effect NONE = new Effect("NONE");

    /** It fades in. */
    public static final Effect FADE = new Effect("FADE");

    /** It comes in from the side. */
    public static final Effect SLIDE = new Effect("SLIDE");

    /** It grows to its size as it fades in. */
    public static final Effect SCALE = new Effect("SCALE");

    private static final List<Effect> ALL = List.of(NONE, FADE, SLIDE, SCALE);

    private final String name;

    private Effect(String name) {
      this.name = name;
    }

    /** The constant's name, as the JSON API gives it. */
    public String name() {
      return name;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
