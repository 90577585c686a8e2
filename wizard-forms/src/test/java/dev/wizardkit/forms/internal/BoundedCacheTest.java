package dev.wizardkit.forms.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.ValidationResult;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.validation.BeanRules;
import dev.wizardkit.forms.web.internal.text.Languages;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  record Pet(List<@NotBlank String> toys) {}

  record Owner(List<@Valid Pet> pets) {}

  private final BeanRules rules = BeanRules.ofFields();
  private final List<String> computed = new ArrayList<>();
  private final Function<String, Boolean> cache = BoundedCache.ofTexts(2, computed::add);

  @Test
  void aResultIsComputedOnceUntilTheCacheIsFull() {
    assertThat(List.of("a", "b", "a", "b", "c", "a")).allMatch(cache::apply);

    assertThat(computed).containsExactly("a", "b", "c", "a");
  }

  @Test
  void aLongTextIsNotKept() {
    assertThat(List.of("x".repeat(201), "x".repeat(201))).allMatch(cache::apply);

    assertThat(computed).hasSize(2);
  }

  @Test
  void keysThatShareAHashAreToldApart() {
    for (String name : List.of("Aa", "BB", "Aa")) {
      assertThat(MessageKeys.of(name, "f", ".label").ofWizard()).isEqualTo(name + ".f.label");
      assertThat(MessageKeys.of("w", name, ".label").general()).isEqualTo(name + ".label");
      assertThat(MessageKeys.of("w", "f.", name).general()).isEqualTo("f." + name);
    }
  }

  @Test
  void manyAcceptLanguageValuesAreNotAllKept() {
    Reference<String> first = chooseGerman(0);
    for (int i = 1; i < 2500; i++) {
      chooseGerman(i);
    }

    assertCollected(first);
  }

  @Test
  void theChecksOfManyRowsAreNotAllKept() {
    Reference<String> first = checkRow(0);
    for (int i = 1; i < 4200; i++) {
      checkRow(i);
    }

    assertCollected(first);
  }

  private static Reference<String> chooseGerman(int variant) {
    String header = "de-AT,x-v" + variant + ";q=0.5";
    Locale page = Languages.BUILT_IN.choose(header);
    assertThat(List.of(page, Languages.usersOwn(header, page)))
        .containsOnly(Locale.forLanguageTag("de-AT"));
    return new WeakReference<>(header);
  }

  private Reference<String> checkRow(int row) {
    String field = "pets[" + row / 64 + "].toys[" + row % 64 + "]";
    WizardDefinition<Owner> definition =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .step("pet", s -> s.fields(field))
            .validateEachStep(rules)
            .build();
    Wizard<Owner> wizard = Wizard.start(definition, new Owner(List.of(new Pet(List.of("")))));
    ValidationResult result = wizard.state().check("pet");
    assertThat(row > 0 || result.errors().containsKey(field)).isTrue();
    return new WeakReference<>(field);
  }

  private static void assertCollected(Reference<?> reference) {
    System.gc();
    assertThat(reference.get()).isNull();
  }
}
