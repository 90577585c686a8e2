package dev.wizardkit.forms.swing.internal.session;

import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.Limits;
import dev.wizardkit.forms.internal.Bundles;
import dev.wizardkit.forms.internal.MediaTypes;
import java.text.NumberFormat;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The view's own wording in the session's language. The application's texts come first. */
public final class PanelWording {
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  private final BoundWizard form;
  private final ResourceBundle builtIn;

  public PanelWording(BoundWizard form) {
    this.form = form;
    this.builtIn =
        Bundles.inLanguage(
            form.locale(), l -> ResourceBundle.getBundle("dev.wizardkit.forms.swing.messages", l));
  }

  public String get(String name, Object... arguments) {
    String key = "wizardkit.swing." + name;
    return ARGUMENT
        .matcher(form.text(key, builtIn.getString(key)))
        .replaceAll(
            match -> {
              int index = Integer.parseInt(match.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.length ? arguments[index].toString() : match.group());
            });
  }

  public String fileTypes(Limits limits) {
    return MediaTypes.inWords(limits.contentTypes(), get("file.images"));
  }

  public String fileSize(long bytes) {
    NumberFormat number = NumberFormat.getNumberInstance(form.locale());
    number.setMaximumFractionDigits(1);
    if (bytes < 1_000) {
      return get("bytes", bytes);
    }
    return bytes < 1_000_000
        ? get("kilobytes", number.format(bytes / 1e3))
        : get("megabytes", number.format(bytes / 1e6));
  }
}
