package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** An edit and a move in the middle of a wizard, every tenth step of which has a predicate. */
public class LengthBenchmark extends Measured {
  @Param({"50", "500"})
  public int steps;

  private Wizard<Form> wizard;
  private boolean toggle;

  @Setup
  public void prepare() {
    wizard = Wizard.start(LongWizard.of(steps), Form.TYPED);
    for (int i = 0; i < steps / 2; i++) {
      wizard.navigation().goNext().join();
    }
  }

  /** Reads the route too, since an edit alone leaves that for later. */
  @Benchmark
  public boolean edit() {
    toggle = !toggle;
    wizard.actions().updateField(Form::a, toggle ? "Ada" : "Grace");
    return wizard.navigation().isLastStep();
  }

  @Benchmark
  public Outcome nextAndBack() {
    wizard.navigation().goNext().join();
    Outcome outcome = wizard.navigation().goPrevious().join();
    Contender.require(outcome instanceof Outcome.Moved, "Did not move");
    return outcome;
  }
}
