package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.examples.models.Model;
import dev.wizardkit.forms.swing.WizardPanel;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JTextField;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelsInSwingTest {
  @RegisterExtension final Desk desk = new Desk();

  @ParameterizedTest
  @MethodSource("dev.wizardkit.examples.models.Model#all")
  <T> void everyModelIsFilledInAPanel(Model<T> model) {
    List<T> delivered = new CopyOnWriteArrayList<>();
    desk.show(
        WizardPanel.builder(model.definition(delivered::add), model.initialData())
            .session(session -> session.locale(Locale.UK)));

    model
        .typed()
        .forEach(
            (path, text) -> {
              JTextField control = desk.find(path, JTextField.class);
              Desk.run(() -> control.setText(text));
            });
    desk.click("next");

    desk.await("the finish", () -> !delivered.isEmpty());
    assertThat(delivered).singleElement().satisfies(model.check());
  }
}
