package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import dev.wizardkit.forms.drafts.Autosave;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.swing.StepView;
import dev.wizardkit.forms.swing.WizardPanel;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/desktop.md. */
class DesktopPageTest {
  @RegisterExtension final Desk desk = new Desk();
  private final WizardDefinition<Signup> signup = SignupWizard.DEFINITION;
  private final JFrame frame = null;

  private Optional<Signup> dialog() {
    Optional<Signup> result = WizardPanel.builder(signup, signup.emptyData()).showDialog(frame);
    return result;
  }

  @Test
  void aDialogTakesOneLine() {
    var result = CompletableFuture.supplyAsync(this::dialog, Desk::onNewThread);
    desk.awaitFirstPage();
    desk.press(KeyEvent.VK_ESCAPE);

    assertThat(desk.resultOf(result)).isEmpty();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // As an application would write it.
  private WizardPanel<Signup> panel(Path drafts, Consumer<Signup> register) {
    WizardPanel<Signup> panel =
        WizardPanel.builder(signup, signup.emptyData())
            .session(s -> s.locale(Locale.UK))
            .autosave(Autosave.of(signup, DraftStore.directory(drafts)))
            .component("account", this::account)
            .build();
    panel.result().thenAccept(result -> result.ifPresent(register));
    return panel;
  }

  private JComponent account(StepView<Signup> view) {
    JLabel greeting = new JLabel();
    view.watch(Signup::name, name -> greeting.setText(name == null ? "Hello" : "Hello, " + name));

    JPanel panel = new JPanel(new GridLayout(0, 1));
    panel.add(greeting);
    panel.add(view.bind(new JTextField(), "name"));
    panel.add(view.errors("name"));
    panel.add(view.field("email"));
    return panel;
  }

  @Test
  void aStepMixesOwnAndGeneratedControls(@TempDir Path drafts) {
    WizardPanel<Signup> panel = desk.show(() -> panel(drafts, person -> {}));

    desk.typeIn("name", "Ada");
    desk.awaitText("Hello, Ada");
    desk.type("\tada@example.com\n");

    desk.awaitStep("Your plan");
    Desk.run(panel::close);
  }
}
