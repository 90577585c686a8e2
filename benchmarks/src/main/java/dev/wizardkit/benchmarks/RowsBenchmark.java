package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.StepForm;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Binds a posted list, validates it, and describes it again with an error in every tenth row. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RowsBenchmark extends Measured {
  record Item(@NotBlank String name, @Min(1) int quantity) {}

  record Order(List<@Valid Item> items) {}

  @Param({"100", "1000"})
  public int rows;

  private final Map<String, List<String>> posted = new HashMap<>();
  private final WizardDefinition<Order> definition =
      WizardDefinition.createLinearWizard("order", Order.class)
          .step("items", s -> s.fields(Order::items).validate(BeanRules.ofFields()))
          .build();

  @Setup
  public void prepare() {
    for (int i = 0; i < rows; i++) {
      posted.put("items[" + i + "].name", List.of("Item " + i));
      posted.put("items[" + i + "].quantity", List.of(Integer.toString(i % 10)));
    }
  }

  @Benchmark
  public StepForm post() {
    Wizard<Order> wizard = Wizard.start(definition, definition.emptyData());
    BoundWizard form = Binder.standard().bind(wizard);
    form.applyForm("items", posted);
    wizard.navigation().goNext().join();
    Contender.require(wizard.validation().errors().size() == rows / 10, "Errors are missing");
    return form.step();
  }
}
