package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;

/** The journey as the README would write it, with every default. */
final class WizardKit implements Contender<Wizard<Form>> {
  static final WizardDefinition<Form> DEFINITION = steps().build();

  static WizardDefinition.Builder<Form> steps() {
    return WizardDefinition.createLinearWizard("journey", Form.class)
        .step("one", s -> s.fields(Form::a, Form::b).required("a", "b"))
        .step("two", s -> s.fields(Form::c, Form::d).required("c", "d"))
        .step(
            "three",
            s -> s.fields(Form::e, Form::f).required("e", "f").enabledWhen(Form::isBusiness))
        .step("four", s -> s.fields(Form::g, Form::h).required("g", "h"))
        .step("five", s -> s.fields(Form::i, Form::j).required("i", "j"));
  }

  @Override
  public Wizard<Form> toThirdStep() {
    Wizard<Form> wizard = Wizard.start(DEFINITION, Form.EMPTY);
    wizard.actions().updateField(Form::a, Form.TYPED.a());
    wizard.actions().updateField(Form::b, Form.TYPED.b());
    wizard.navigation().goNext().join();
    wizard.actions().updateField(Form::c, Form.TYPED.c());
    wizard.actions().updateField(Form::d, Form.TYPED.d());
    wizard.navigation().goNext().join();
    return wizard;
  }

  @Override
  public Form finish(Wizard<Form> wizard) {
    wizard.actions().updateField(Form::e, Form.TYPED.e());
    wizard.actions().updateField(Form::f, Form.TYPED.f());
    wizard.navigation().goNext().join();
    wizard.actions().updateField(Form::g, Form.TYPED.g());
    wizard.actions().updateField(Form::h, Form.TYPED.h());
    wizard.navigation().goPrevious().join();
    wizard.navigation().goNext().join();
    wizard.navigation().goNext().join();
    wizard.actions().updateField(Form::i, Form.TYPED.i());
    wizard.actions().updateField(Form::j, Form.TYPED.j());
    Contender.require(
        wizard.actions().finish().join() instanceof Outcome.Completed, "Not completed");
    return wizard.state().answers();
  }
}
