package dev.wizardkit.forms.swing.internal.step;

import dev.wizardkit.forms.binding.Confirmation;
import dev.wizardkit.forms.binding.Review;
import dev.wizardkit.forms.swing.internal.session.PanelSession;
import dev.wizardkit.forms.swing.internal.widget.Column;
import dev.wizardkit.forms.swing.internal.widget.GuidancePane;
import dev.wizardkit.forms.swing.internal.widget.Theme;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel;
import dev.wizardkit.forms.swing.internal.widget.WrappingLabel.Style;
import java.awt.Font;
import javax.swing.JTextField;

/** What the application says once a run has ended: its reference, its text and the answers. */
final class EndView extends Column {
  EndView(PanelSession<?> session) {
    super(10);
    GuidancePane body = new GuidancePane("body");
    Confirmation confirmation = session.form.confirmation().orElse(null);
    if (confirmation == null) {
      body.display(
          session.wizard.state().currentStep().aborts() ? session.form.step().body() : null);
      add(body);
      return;
    }
    if (confirmation.reference() != null) {
      // A field, so that it can be copied.
      JTextField reference = new JTextField(confirmation.reference());
      reference.setName("reference");
      reference.setEditable(false);
      reference.setFont(Theme.font().deriveFont(Font.BOLD, Theme.font().getSize2D() * 1.4f));
      WrappingLabel label = new WrappingLabel(Style.PLAIN, session.words.get("reference"));
      label.setLabelFor(reference);
      add(new Column(4, label, reference));
    }
    body.display(confirmation.body());
    add(body);
    Review answers = confirmation.answers();
    if (answers != null) {
      ReviewView copy = new ReviewView(session.words, stepId -> {});
      copy.update(answers);
      add(copy);
    }
  }
}
