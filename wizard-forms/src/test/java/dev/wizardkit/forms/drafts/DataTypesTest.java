package dev.wizardkit.forms.drafts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.drafts.store.DraftKey;
import java.beans.PropertyChangeSupport;
import java.io.File;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Whatever the data type, an answer comes back as it was, or its save is refused. */
class DataTypesTest {
  private static final DraftKey KEY = new DraftKey("t", "w", "id");

  private static <T> DraftFormat.Builder<T> format(Class<T> type) {
    return DraftFormat.builder(WizardDefinition.createLinearWizard("w", type).step("a").build());
  }

  private static <T> String write(DraftFormat<T> format, T data) {
    return format.write(KEY, Wizard.start(format.definition(), data).snapshot());
  }

  private static <T> void assertComesBack(DraftFormat<T> format, T data) {
    String document = write(format, data);
    assertThat(
            List.of(format.read(KEY, document), format.read(KEY, format.readTree(KEY, document))))
        .allSatisfy(
            back ->
                assertThat(back.data())
                    .usingRecursiveComparison()
                    .ignoringFields("changes")
                    .isEqualTo(data));
  }

  record Person(String name, boolean valid, boolean isAdult) {
    public String getName() {
      return "Dr " + name;
    }

    public boolean isValid() {
      return !valid;
    }
  }

  @Test
  void aGetterDoesNotStandInForARecordsComponent() {
    assertComesBack(format(Person.class).build(), new Person("Ada", true, true));
  }

  static class Account {
    long id;
    final List<String> tags = new ArrayList<>();
    private String password;
    private transient String repeated;
    transient Runnable listener;
    final PropertyChangeSupport changes = new PropertyChangeSupport(this);

    String getPassword() {
      return password;
    }

    void setPassword(String typed) {
      password = "hash of " + typed;
    }

    String getRepeated() {
      return repeated;
    }

    void setRepeated(String repeated) {
      this.repeated = repeated;
    }
  }

  @Test
  void aBeanKeepsItsStateWhateverItsAccessorsDo() {
    Account account = new Account();
    account.id = 7;
    account.tags.add("new");
    account.setPassword("secret");
    account.setRepeated("again");
    DraftFormat<Account> format = format(Account.class).build();
    assertComesBack(format, account);

    account.listener = () -> {};
    assertThat(write(format, account)).doesNotContain("listener", "changes");
  }

  record Box<V>(V value) {}

  record Loose(
      Number amount,
      Map<String, Serializable> extras,
      Optional<Object> maybe,
      Box<LocalDate> box,
      Path folder,
      File file,
      float ratio) {}

  @Test
  void aLooselyDeclaredValueKeepsItsType() {
    Loose data =
        new Loose(
            new BigDecimal("1.10"),
            Map.of("born", LocalDate.EPOCH),
            Optional.of(5L),
            new Box<>(LocalDate.EPOCH),
            Path.of("docs", "2026"),
            new File("notes.txt"),
            Float.NaN);
    DraftFormat<Loose> format = format(Loose.class).build();
    assertThat(format.read(KEY, write(format, data)).data()).isEqualTo(data);
  }

  sealed interface Payment {}

  record Card(String digits) implements Payment {}

  enum Cash implements Payment {
    EURO
  }

  record Bill(Payment first, List<Payment> rest) {}

  @Test
  void aSealedTypeIsStoredByTheNamesOfItsClasses() {
    DraftFormat<Bill> format =
        format(Bill.class).type("card", Card.class).type("cash", Cash.class).build();
    Bill bill = new Bill(new Card("4242"), List.of(Cash.EURO));
    assertComesBack(format, bill);

    String other = write(format, bill).replace("{\"$cash\":\"EURO\"}", "{\"$long\":1}");
    assertThatThrownBy(() -> format.read(KEY, other))
        .hasMessageContaining("\"rest[0]\" is not a valid Payment");
  }

  record Notes(Map<String, String> byTitle) {}

  @Test
  void aKeyWithHalfASurrogatePairIsRefused() {
    DraftFormat<Notes> format = format(Notes.class).build();
    assertComesBack(format, new Notes(Map.of("whole 😀\0", "cut \uD83D")));
    assertThatThrownBy(() -> write(format, new Notes(Map.of("cut \uD83D", ""))))
        .hasMessageContaining("half of a surrogate pair");
  }

  record Season(Month start, Map<Month, Integer> visitors) {}

  @Test
  void aMonthIsStoredByName() {
    DraftFormat<Season> format = format(Season.class).build();
    Season season = new Season(Month.JANUARY, Map.of(Month.DECEMBER, 1));
    assertComesBack(format, season);
    assertThat(write(format, season)).contains("JANUARY", "DECEMBER");
  }

  static final class Money {
    final int cents;

    Money(int whole, int cents) {
      this.cents = whole * 100 + cents;
    }
  }

  record Price(Money money) {}

  @Test
  void aTypeThatCannotBeReadIsRefusedAlsoAfterASaveWithoutIt() {
    DraftFormat<Price> format = format(Price.class).build();
    assertComesBack(format, new Price(null));
    assertThatThrownBy(() -> write(format, new Price(new Money(0, 5))))
        .hasMessageContaining("was not saved")
        .hasMessageContaining("Money");
  }

  static class Pet {
    String name = "Rex";
  }

  static class Dog extends Pet {}

  record Home(List<Pet> pets, Map<Object, String> rooms) {}

  @Test
  void aValueThatWouldComeBackAsAnotherIsRefused() {
    DraftFormat<Home> format = format(Home.class).build();
    assertComesBack(format, new Home(List.of(new Pet()), Map.of("1", "hall")));
    assertThatThrownBy(() -> write(format, new Home(List.of(new Dog()), Map.of())))
        .hasMessageContaining("field \"pets[0]\" would not come back as it is");
    assertThatThrownBy(() -> write(format, new Home(List.of(), Map.of(1, "hall"))))
        .hasMessageContaining("field \"rooms\" would not come back as it is");
  }

  enum Size {
    SMALL {
      @Override
      public String toString() {
        return "Small, in today's wording";
      }
    }
  }

  record Login(
      String user,
      int tries,
      Size size,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password) {}

  private static DraftFormat<Login> withAnApisMapper() {
    return format(Login.class)
        .mapper(
            JsonMapper.builder()
                .changeDefaultPropertyInclusion(all -> all.withValueInclusion(Include.NON_DEFAULT))
                .enable(SerializationFeature.WRAP_ROOT_VALUE)
                .build())
        .build();
  }

  @Test
  void anOwnMapperKeepsEmptyValuesAndWritesEnumsByName() {
    Login login = new Login("", 0, Size.SMALL, null);
    assertComesBack(withAnApisMapper(), login);
    assertThat(write(withAnApisMapper(), login)).contains("\"SMALL\"");
  }

  @Test
  void anOwnMapperDropsNoAnswerInSilence() {
    DraftFormat<Login> format = withAnApisMapper();
    String renamed = write(format, new Login("ada", 0, null, null)).replace("\"user\"", "\"name\"");
    assertThatThrownBy(() -> format.read(KEY, renamed))
        .hasMessageContaining("field \"name\", which the data type lacks");
    assertThatThrownBy(() -> write(format, new Login("ada", 0, null, "hunter2")))
        .hasMessageContaining("field \"password\" would not come back")
        .hasMessageNotContaining("hunter2");
  }
}
