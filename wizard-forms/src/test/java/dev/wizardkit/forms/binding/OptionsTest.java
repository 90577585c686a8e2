package dev.wizardkit.forms.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class OptionsTest {
  record Vendor(int id, String name) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Has neither equals nor toString. */
  static class Room {
    private int number;

    static Room numbered(int number) {
      Room room = new Room();
      room.setNumber(number);
      return room;
    }

    int getNumber() {
      return number;
    }

    void setNumber(int number) {
      this.number = number;
    }
  }

  static final class NamedRoom extends Room {
    static Room named(int number) {
      Room room = new NamedRoom();
      room.setNumber(number);
      return room;
    }

    @Override
    public String toString() {
      return "Room " + getNumber();
    }
  }

  record Purchase(Vendor vendor, List<Vendor> others, Room room, String word) {}

  private static final Vendor FIRST = new Vendor(1, "Acme");
  private static final Vendor SECOND = new Vendor(2, "Acme");

  private final List<Vendor> vendors =
      new ArrayList<>(List.of(FIRST, SECOND, new Vendor(3, "Bolt")));
  private final OneStep<Purchase> step =
      purchase(
          s ->
              s.fields("vendor", "others")
                  .options("vendor", data -> vendors)
                  .options("others", data -> vendors));

  private static OneStep<Purchase> purchase(Consumer<Step.Builder<Purchase>> rules) {
    return OneStep.of(Purchase.class, new Purchase(null, null, null, null), rules);
  }

  @Test
  void ofTwoOptionsWithOneTextThePickedOneIsTakenAndTicked() {
    List<String> keys = step.options("vendor");
    assertThat(keys).doesNotHaveDuplicates().endsWith("Bolt");

    step.post("vendor", keys.get(1));
    step.post("others", keys.get(0), keys.get(1));

    assertThat(step.data().vendor()).isEqualTo(SECOND);
    assertThat(step.data().others()).containsExactly(FIRST, SECOND);
    assertThat(step.field("vendor").text()).isEqualTo(keys.get(1));
    assertThat(step.form().values()).containsEntry("vendor", keys.get(1));
  }

  @Test
  void anOpenPagePicksTheSameOptionAfterTheListHasChanged() {
    List<String> keys = step.options("vendor");

    Collections.reverse(vendors);
    step.post("vendor", keys.get(0));
    assertThat(step.data().vendor()).isEqualTo(FIRST);

    vendors.remove(FIRST);
    assertThat(step.options("vendor")).doesNotContain(step.field("vendor").text());
    step.post("vendor", keys.get(1));
    assertThat(step.data().vendor()).isEqualTo(SECOND);
    assertThat(step.post("vendor", keys.get(0))).isInstanceOf(Outcome.Invalid.class);
  }

  @Test
  void textThatNamesSeveralOptionsIsRefused() {
    assertThat(step.post("vendor", "Acme"))
        .isEqualTo(
            new Outcome.Invalid("a", Map.of("vendor", List.of("matches more than one option"))));
  }

  @Test
  void optionsThatDifferOnlyInSpacesAreToldApart() {
    OneStep<Purchase> words =
        purchase(s -> s.fields("word").options("word", data -> List.of("a", "a ")));

    words.post("word", "a ");

    assertThat(words.data().word()).isEqualTo("a ");
  }

  @Test
  void beansMadeAfreshAreTakenAndStayTicked() {
    OneStep<Purchase> rooms =
        purchase(
            s ->
                s.fields("room")
                    .options(
                        "room",
                        data -> List.of(Room.numbered(1), Room.numbered(2), NamedRoom.named(3))));
    List<String> keys = rooms.options("room");
    assertThat(keys).endsWith("Room 3");

    for (int i = 0; i < keys.size(); i++) {
      assertThat(rooms.post("room", keys.get(i))).isEqualTo(new Outcome.Stayed());
      assertThat(rooms.data().room().getNumber()).isEqualTo(i + 1);
      assertThat(rooms.next()).isInstanceOf(Outcome.Moved.class);
      rooms.wizard().navigation().goPrevious().join();
      assertThat(rooms.field("room").text()).isEqualTo(keys.get(i));
    }
  }
}
