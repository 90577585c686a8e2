package dev.wizardkit.forms.swing.internal.field;

import dev.wizardkit.forms.binding.TextLimit;
import dev.wizardkit.forms.swing.internal.input.ControlBindings;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.util.List;
import javax.swing.text.JTextComponent;

/** Says how many words or characters are left while the user types. */
final class TextCounter extends Column {
  TextCounter(JTextComponent control, TextLimit limit) {
    super(0);
    WrappingLabel within = new WrappingLabel(Style.MUTED, null);
    WrappingLabel over = new WrappingLabel(Style.ERROR, null);
    setChildren(List.of(within, over));
    Runnable count =
        () -> {
          String text = control.getText();
          boolean fits = limit.remaining(text) >= 0;
          within.display(fits ? limit.status(text) : null);
          over.display(fits ? null : limit.status(text));
        };
    control.getDocument().addDocumentListener(ControlBindings.onEdit(count));
    count.run();
  }
}
