package dev.wizardkit.benchmarks;

import dev.wizardkit.core.WizardDefinition;

/** Definitions of any length. */
final class LongWizard {
  private LongWizard() {}

  static WizardDefinition<Form> of(int steps) {
    WizardDefinition.Builder<Form> builder =
        WizardDefinition.createLinearWizard("long", Form.class);
    for (int i = 0; i < steps; i++) {
      boolean conditional = i % 10 == 9;
      builder.step(
          "step" + i,
          s -> {
            s.fields(Form::a).required("a");
            if (conditional) {
              s.enabledWhen(Form::isBusiness);
            }
          });
    }
    return builder.build();
  }
}
