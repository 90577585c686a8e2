package dev.wizardkit.forms.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of CSS's easing curves, from (0, 0) to (1, 1) by two control points. */
public record Easing(double x1, double y1, double x2, double y2) {
  private static final Map<String, Easing> NAMED =
      Map.of(
          "linear", new Easing(0, 0, 1, 1),
          "ease", new Easing(.25, .1, .25, 1),
          "ease-in", new Easing(.42, 0, 1, 1),
          "ease-out", new Easing(0, 0, .58, 1),
          "ease-in-out", new Easing(.42, 0, .58, 1));
  private static final String X = "(0|1|0?\\.\\d+|1\\.0+)";
  private static final String Y = "(-?\\d*\\.?\\d+)";
  private static final Pattern CURVE =
      Pattern.compile("cubic-bezier\\(" + String.join(",", X, Y, X, Y) + "\\)");

  /** Reads a name or {@code cubic-bezier(...)}, in lower case and without spaces. */
  public static Optional<Easing> parse(String css) {
    Matcher curve = CURVE.matcher(css);
    if (!curve.matches()) {
      return Optional.ofNullable(NAMED.get(css));
    }
    IntToDoubleFunction number = group -> Double.parseDouble(curve.group(group));
    return Optional.of(
        new Easing(
            number.applyAsDouble(1),
            number.applyAsDouble(2),
            number.applyAsDouble(3),
            number.applyAsDouble(4)));
  }

  /** How far the motion has come when this fraction of its time has passed. */
  public double at(double time) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-5) {
      double middle = (low + high) / 2;
      if (bezier(x1, x2, middle) < time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return bezier(y1, y2, low);
  }

  private static double bezier(double first, double second, double t) {
    return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
  }
}
