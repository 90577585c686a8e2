package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.store.DraftKey;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.springframework.webflow.execution.FlowExecution;
import org.springframework.webflow.execution.repository.snapshot.SerializedFlowExecutionSnapshotFactory;
import org.springframework.webflow.test.MockFlowExecutionKeyFactory;

/** From a live session on the third step to its stored form, and back to a live session. */
public class DraftBenchmark extends Measured {
  private final WizardKit wizardKit = new WizardKit();
  private final Wizard<Form> wizard = wizardKit.toThirdStep();
  private final DraftFormat<Form> format = DraftFormat.of(WizardKit.DEFINITION);
  private final DraftKey key = new DraftKey("default", "journey", "draft");

  private final WebFlow webFlow = new WebFlow();
  private final MockFlowExecutionKeyFactory keys = new MockFlowExecutionKeyFactory();
  private final FlowExecution execution = webFlow.toThirdStep();
  private final SerializedFlowExecutionSnapshotFactory snapshots =
      new SerializedFlowExecutionSnapshotFactory(webFlow.factory, id -> webFlow.flow);

  @Setup
  public void prepare() {
    snapshots.setCompress(false);
  }

  /** Afterwards, so that the engines' other paths do not sway the compiler. */
  @TearDown
  public void restoredSessionsFinish() {
    Contender.require(wizardKit.finish(wizardKit()).equals(Form.TYPED), "The draft lost answers");
    Contender.require(webFlow.finish(webFlow()).equals(Form.TYPED), "The snapshot lost answers");
  }

  @Benchmark
  public Wizard<Form> wizardKit() {
    String document = format.write(key, wizard.snapshot());
    return Wizard.builder(WizardKit.DEFINITION, Form.EMPTY).restore(format.read(key, document));
  }

  @Benchmark
  public FlowExecution webFlow() {
    return snapshots.restoreExecution(
        snapshots.createSnapshot(execution),
        webFlow.flow.getId(),
        execution.getKey(),
        execution.getConversationScope(),
        keys);
  }
}
