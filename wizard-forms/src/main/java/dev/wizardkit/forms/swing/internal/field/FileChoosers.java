package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.internal.MediaTypes;
import java.io.File;
import java.util.Locale;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;
import org.jspecify.annotations.Nullable;

/** Sets up Swing's file chooser for a file field. */
final class FileChoosers {
  private FileChoosers() {}

  static JFileChooser create(Locale locale, @Nullable File directory) {
    JFileChooser chooser = new JFileChooser(directory);
    if (!locale.equals(chooser.getLocale())) {
      chooser.setLocale(locale);
      // It reads its texts only when its look is installed.
      chooser.updateUI();
    }
    return chooser;
  }

  static FileFilter allowing(Limits limits, String description) {
    return new FileFilter() {
      @Override
      public boolean accept(File file) {
        return file.isDirectory()
            || MediaTypes.judge(
                    limits.contentTypes(), FileIntake.typeOf(file), file.getName(), new byte[0])
                .isPresent();
      }

      @Override
      public String getDescription() {
        return description;
      }
    };
  }
}
