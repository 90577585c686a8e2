package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** From the start of a 5,000-step wizard to its completion, with an edit on every step. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WalkBenchmark extends Measured {
  private final WizardDefinition<Form> definition = LongWizard.of(5_000);

  @Benchmark
  public Form walk() {
    Wizard<Form> wizard = Wizard.start(definition, Form.TYPED);
    for (int i = 0; i < definition.steps().size(); i++) {
      wizard.actions().updateField(Form::a, i % 2 == 0 ? "Ada" : "Grace");
      wizard.navigation().goNext().join();
    }
    Contender.require(wizard.state().isCompleted(), "Not completed");
    return wizard.state().data();
  }
}
