package dev.wizardkit.forms.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.model.ModelRoute.Stop;
import dev.wizardkit.forms.model.Rule.Kind;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What must be true of the data that {@code onComplete} receives. */
final class Delivery {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  private Delivery() {}

  static void check(Form delivered, Model model, ModelRoute route, boolean prefilled) {
    assertThat(route.finishes).as("the route has an end").isTrue();
    assertThat(delivered.values()).as("delivered").isEqualTo(route.answers);
    assertThat(violations(only(route::shows, delivered))).as("violations").isEmpty();
    for (Stop stop : route.steps()) {
      Place step = stop.place();
      if (!model.skipped.contains(step)) {
        assertThat(prefilled || model.passed.contains(step)).as("passed: " + step.id()).isTrue();
        checkStep(stop, delivered, model, route);
      }
    }
  }

  private static void checkStep(Stop stop, Form delivered, Model model, ModelRoute route) {
    Place step = stop.place();
    Map<String, String> values = delivered.values();
    boolean closed = model.isClosed(step);
    for (Rule rule : step.all(Kind.REQUIRED)) {
      if (stop.shown().contains(rule.subject())) {
        assertThat(values).as("required").containsKey(rule.subject());
      }
    }
    // What a closed step's options and groups read in other fields may have changed since.
    for (Rule rule : closed ? List.<Rule>of() : step.all(Kind.OPTIONS)) {
      if (stop.shown().contains(rule.subject()) && values.containsKey(rule.subject())) {
        assertThat(values.get(rule.subject())).as("options").isIn(rule.options(values));
      }
    }
    if (step.has(Kind.GROUPS)) {
      Form whole = only(closed ? stop.shown()::contains : route::shows, delivered);
      assertThat(violations(part(whole, step.prefix()), Form.InOrder.class))
          .as("violations of groups")
          .isEmpty();
    }
    assertThat(model.rejected).as("rejected text").noneMatch(stop.shown()::contains);
  }

  /**
   * Gives every other field a good value. Dropping their violations instead would miss those of the
   * later groups in a sequence.
   */
  private static Form only(Predicate<String> counts, Form form) {
    return form.map("", (leaf, value) -> counts.test(leaf) ? value : Form.OK);
  }

  private static Form part(Form form, String prefix) {
    if (form == null || prefix.isEmpty()) {
      return form != null ? form : only(leaf -> false, Form.EMPTY);
    }
    Form section = prefix.startsWith("left") ? form.left() : form.right();
    return part(section, prefix.substring(prefix.indexOf('.') + 1));
  }

  private static List<String> violations(Form form, Class<?>... groups) {
    return VALIDATOR.validate(form, groups).stream()
        .map(violation -> violation.getPropertyPath() + " " + violation.getMessage())
        .toList();
  }
}
