package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** An edit, while others listen to the three slices that it leaves as they are. */
public class ListenerBenchmark extends Measured {
  @Param({"0", "1", "100"})
  public int listenersPerSlice;

  private final Wizard<Form> wizard = new WizardKit().toThirdStep();
  private boolean toggle;
  private int calls;

  @Setup
  public void subscribe() {
    for (int i = 0; i < listenersPerSlice; i++) {
      wizard.onValidation(slice -> calls++);
      wizard.onNavigation(slice -> calls++);
      wizard.onLoading(slice -> calls++);
    }
  }

  @TearDown
  public void nobodyWasCalled() {
    Contender.require(calls == 0, "A listener heard of an unchanged slice");
  }

  @Benchmark
  public Outcome edit() {
    toggle = !toggle;
    return wizard.actions().updateField(Form::e, toggle ? "Engines" : "Looms");
  }
}
