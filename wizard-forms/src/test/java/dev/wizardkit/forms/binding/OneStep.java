package dev.wizardkit.forms.binding;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.FieldDescription.Option;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** A session whose first step, "a", is the one under test. */
record OneStep<T>(Wizard<T> wizard, BoundWizard form) {
  static <T> OneStep<T> of(Class<T> type, T data, Consumer<Step.Builder<T>> step) {
    WizardDefinition<T> definition =
        WizardDefinition.createLinearWizard("test", type).step("a", step).step("review").build();
    Wizard<T> wizard = Wizard.builder(definition, data).locale(Locale.UK).start();
    return new OneStep<>(wizard, Binder.standard().bind(wizard));
  }

  T data() {
    return wizard.state().data();
  }

  FormField field(String path) {
    return form.step().field(path).orElseThrow();
  }

  List<String> paths() {
    return form.step().allFields().stream().map(FormField::path).toList();
  }

  List<String> options(String path) {
    return field(path).description().options().stream().map(Option::value).toList();
  }

  Outcome post(String path, String... texts) {
    return form.applyForm("a", Map.of(path, List.of(texts)));
  }

  Outcome next() {
    return wizard.navigation().goNext().join();
  }
}
