package dev.wizardkit.examples.desktop;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;

/** Apart from the command, which is always loaded, so that the other commands load no AWT class. */
final class Screen {
  private Screen() {}

  static boolean exists() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachable) {
      return false;
    }
  }

  static void useTheme(boolean dark) {
    SwingUtilities.invokeLater(dark ? FlatDarkLaf::setup : FlatLightLaf::setup);
  }
}
