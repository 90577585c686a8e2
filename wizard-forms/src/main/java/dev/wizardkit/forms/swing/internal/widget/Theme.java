package dev.wizardkit.forms.swing.internal.widget;

import java.awt.Color;
import java.awt.Font;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** Colours and sizes, worked out from whichever look and feel is installed. */
public final class Theme {
  private static final float BASE_FONT_SIZE = 13;

  private Theme() {}

  /** A length that grows with the font, since that is how some looks scale. */
  public static int scaled(int pixels) {
    return Math.round(pixels * Math.max(1, font().getSize2D() / BASE_FONT_SIZE));
  }

  public static Font font() {
    Font font = UIManager.getFont("Label.font");
    return font != null ? font : new Font(Font.DIALOG, Font.PLAIN, (int) BASE_FONT_SIZE);
  }

  static Color background() {
    return color(Color.WHITE, "Panel.background");
  }

  static Color foreground() {
    return color(Color.BLACK, "Label.foreground");
  }

  public static Color accent() {
    return color(new Color(0x2F65B0), "Component.accentColor");
  }

  /** For thin lines, which the accent is too faint for on a dark ground. */
  public static Color accentLine() {
    return isDark() ? accent().brighter() : accent();
  }

  public static Color muted() {
    return towardsText(isDark() ? 0.85f : 0.75f);
  }

  public static Color line() {
    return towardsText(0.18f);
  }

  public static Color shade() {
    return towardsText(0.04f);
  }

  static Color error() {
    return new Color(isDark() ? 0xFF9C94 : 0xB3261E);
  }

  /** A copy, since a look replaces the colours that it knows as its own. */
  private static Color color(Color fallback, String key) {
    Color color = UIManager.getColor(key);
    return color == null ? fallback : new Color(color.getRGB());
  }

  private static boolean isDark() {
    Color background = background();
    return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
  }

  private static Color towardsText(float share) {
    float[] mixed = background().getRGBColorComponents(null);
    float[] text = foreground().getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] += (text[i] - mixed[i]) * share;
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  /** Keeps Swing from reading a text that starts with {@code <html>} as markup. */
  public static <C extends JComponent> C withoutHtml(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  public static <B extends AbstractButton> B labelled(B button, String text) {
    withoutHtml(button).setText(text);
    return button;
  }

  public static <C extends JComponent> C pad(C component, int top, int sides, int bottom) {
    component.setBorder(
        BorderFactory.createEmptyBorder(scaled(top), scaled(sides), scaled(bottom), scaled(sides)));
    return component;
  }
}
