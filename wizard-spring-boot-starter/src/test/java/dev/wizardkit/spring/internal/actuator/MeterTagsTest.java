package dev.wizardkit.spring.internal.actuator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.WizardDefinition;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterTagsTest {
  record Pet(String name, Map<String, String> notes) {}

  record Owner(List<Pet> pets, Map<String, Pet> byName, Map<Integer, Pet> byChip) {}

  record Node(@Nullable Node left, @Nullable Node right, String name) {}

  @ParameterizedTest
  @CsvSource({
    "pets[3].name, pets[].name",
    "pets[3].typed, pets[]",
    "pets[0].notes[private], pets[].notes",
    "pets[0].notes.private, pets[].notes",
    "byName[Rex].name, byName",
    "byName.Rex, byName",
    "byChip[123456].name, byChip",
    "pets[99999999999999999999].name, pets",
    "ada@example.com, _other",
    "[, _other",
    "'', _step"
  })
  void aFieldsTagHoldsOnlyNamesOfTheDataType(String path, String tag) {
    var owner =
        WizardDefinition.createLinearWizard("owner", Owner.class)
            .step("a", s -> s.fields("pets", "byName", "byChip"))
            .build();
    assertThat(new MeterTags(owner).field(path)).isEqualTo(tag);
  }

  @Test
  void inMapDataOnlyDeclaredFieldsAreNamed() {
    MeterTags tags =
        new MeterTags(
            WizardDefinition.createLinearWizard("map")
                .step("a", s -> s.fields("home.city"))
                .build());
    assertThat(Stream.of("home.city", "home.typed", "typed").map(tags::field))
        .containsExactly("home.city", "home", "_other");
    assertThat(tags.step("owners[0].pets[12].vet")).isEqualTo("owners[].pets[].vet");
  }

  @Test
  void aTypeThatContainsItselfHasBoundedTags() {
    MeterTags tags =
        new MeterTags(
            WizardDefinition.createLinearWizard("tree", Node.class)
                .step("a", s -> s.fields("name"))
                .build());
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 2 * MeterTags.MOST_FIELDS; i++) {
      seen.add(
          tags.field(
              Integer.toBinaryString(i).replace("0", "left.").replace("1", "right.") + "name"));
    }
    assertThat(seen).hasSize(MeterTags.MOST_FIELDS + 1).contains(MeterTags.OTHER);
  }
}
