package dev.wizardkit.examples.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.examples.signup.Signup;
import dev.wizardkit.examples.signup.SignupWizard;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.Test;

/** The JavaFX code of docs/desktop.md. */
class JavaFxBindingTest {
  private static final WizardDefinition<Signup> signup = SignupWizard.DEFINITION;

  /** Only compiled, since running it takes JavaFX's toolkit. */
  static Wizard<Signup> startOnTheJavaFxThread() {
    Wizard<Signup> wizard =
        Wizard.builder(signup, signup.emptyData()).executor(Platform::runLater).start();
    return wizard;
  }

  @Test
  void propertiesFollowTheSlices() {
    Queue<Runnable> uiThread = new ConcurrentLinkedQueue<>();
    Wizard<Signup> wizard =
        Wizard.builder(signup, signup.emptyData()).executor(uiThread::add).start();

    StringProperty title = new SimpleStringProperty(wizard.state().currentStep().title());
    wizard.onState(state -> title.set(state.currentStep().title()));

    BooleanProperty canGoBack = new SimpleBooleanProperty(wizard.navigation().canGoPrevious());
    wizard.onNavigation(navigation -> canGoBack.set(navigation.canGoPrevious()));

    StringProperty name = new SimpleStringProperty(wizard.state().data().name());
    name.addListener((property, before, now) -> wizard.actions().updateField(Signup::name, now));
    wizard.watch(Signup::name, heard -> name.set(wizard.state().data().name()));

    name.set("A");
    name.set("Ada");
    wizard.actions().updateField(Signup::email, "ada@example.com");
    wizard.navigation().goNext().join();
    assertThat(title.get()).isEqualTo("Your account");

    uiThread.remove().run();
    assertThat(title.get()).isEqualTo("Your plan");
    assertThat(canGoBack.get()).isTrue();
    assertThat(name.get()).isEqualTo("Ada");

    wizard.actions().updateField(Signup::name, "Grace");
    uiThread.remove().run();
    assertThat(name.get()).isEqualTo("Grace");
  }
}
