package dev.wizardkit.core.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DataModelTest {
  record Tag(String name) {}

  static class Base {
    private String zone = "";

    String getZone() {
      return zone;
    }

    void setZone(String zone) {
      this.zone = zone;
    }
  }

  static final class Parcel extends Base {
    private final List<Object> contents = new ArrayList<>();
    private int weight;
    Object internal = new Tag("internal");

    List<Object> getContents() {
      return contents;
    }

    int getWeight() {
      return weight;
    }

    void setWeight(int weight) {
      this.weight = weight;
    }
  }

  @Test
  void aBeanIsAskedForInTheOrderOfItsFields() {
    assertThat(Types.propertiesOf(Parcel.class))
        .extracting(Property::name)
        .containsExactly("zone", "weight");
  }

  @Test
  void aSearchFollowsGettersAndContainersAndSurvivesABackReference() {
    Parcel parcel = new Parcel();
    parcel
        .getContents()
        .addAll(
            List.of(parcel, Optional.of(new Tag("a")), Map.of("key", new Tag[] {new Tag("b")})));

    assertThat(Values.findAll(parcel, Tag.class))
        .extracting(Tag::name)
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void stateThatIsNoPropertyIsNoAnswerButItsLossIsNamed() {
    Parcel written = new Parcel();
    written.internal = List.of("a", "b");
    Parcel read = new Parcel();
    read.internal = List.of("a", "c");

    assertThat(Values.same(written, read)).isTrue();
    assertThat(Values.firstLoss(written, read)).contains("internal[1]");
  }
}
