package dev.wizardkit.benchmarks;

import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardContext;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The check of a valid step with two fields. */
public class ValidationBenchmark extends Measured {
  @Param({"10", "100"})
  public int fields;

  private final BeanRules byFields = BeanRules.ofFields();
  private final BeanRules byGroup = BeanRules.ofGroups(FirstStep.class);
  private final Validator hibernate = Validation.buildDefaultValidatorFactory().getValidator();
  private Object data;
  private WizardContext context;

  @Setup
  public void prepare() {
    Class<?> type = fields == 10 ? TenFields.class : HundredFields.class;
    List<WizardContext> entered = new ArrayList<>();
    Wizard<?> wizard = start(type, entered::add);
    context = entered.get(0);
    wizard.actions().updateFields(Map.of("f0", "Ada", "f1", "Lovelace"));
    data = wizard.state().data();
  }

  private static <T> Wizard<T> start(Class<T> type, Consumer<WizardContext> onEnter) {
    WizardDefinition<T> definition =
        WizardDefinition.createLinearWizard("validation", type)
            .step("first", s -> s.fields("f0", "f1").onEnter((answers, ctx) -> onEnter.accept(ctx)))
            .build();
    return Wizard.start(definition, definition.emptyData());
  }

  @Benchmark
  public boolean hibernateGroup() {
    return valid(hibernate.validate(data, FirstStep.class).isEmpty());
  }

  @Benchmark
  public boolean ofFields() {
    return valid(byFields.validate(data, context).isValid());
  }

  @Benchmark
  public boolean ofGroups() {
    return valid(byGroup.validate(data, context).isValid());
  }

  private static boolean valid(boolean valid) {
    Contender.require(valid, "The step is invalid");
    return valid;
  }
}
