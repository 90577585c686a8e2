package dev.wizardkit.forms.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Upload;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.UnreadableDraftException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class FormatTest {
  private static final DraftKey KEY = new DraftKey("t", "w", "id");

  enum Plan {
    FREE,
    BUSINESS {
      @Override
      public String toString() {
        return "For teams";
      }
    }
  }

  record Address(String city, int floor) {}

  record Everything(
      Plan plan,
      LocalDate date,
      BigDecimal amount,
      long large,
      double ratio,
      Address address,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Set<String> ordered,
      @JsonIgnore String text,
      Object anything,
      Map<String, Object> extras,
      Map<Plan, Integer> counts) {
    public boolean isValid() {
      return true;
    }
  }

  public static class Bean {
    private String name;
    private List<Address> addresses = new ArrayList<>();

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public List<Address> getAddresses() {
      return addresses;
    }

    public void setAddresses(List<Address> addresses) {
      this.addresses = addresses;
    }

    public int getNameLength() {
      return name.length();
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
  sealed interface Payment {}

  record Card(String lastDigits) implements Payment {}

  record Checkout(Payment payment, Upload proofOfAge) {}

  private static <T> DraftFormat.Builder<T> format(Class<T> type) {
    return DraftFormat.builder(WizardDefinition.createLinearWizard("w", type).step("a").build());
  }

  private static DraftFormat.Builder<Map<String, Object>> mapFormat() {
    return DraftFormat.builder(WizardDefinition.createLinearWizard("w").step("a").build());
  }

  private static <T> String write(DraftFormat<T> format, T data) {
    return format.write(KEY, Wizard.start(format.definition(), data).snapshot());
  }

  /** Directly, and after a tool has read and rewritten the document as a tree. */
  private static <T> List<T> roundTrips(DraftFormat<T> format, T data) {
    String document = new String(write(format, data).getBytes(UTF_8), UTF_8);
    ObjectNode tree = format.readTree(KEY, document);
    return List.of(
        format.read(KEY, document).data(),
        format.read(KEY, tree).data(),
        format.read(KEY, format.writeTree(KEY, tree)).data());
  }

  @Test
  void aRecordComesBackEqual() {
    Everything data =
        new Everything(
            Plan.BUSINESS,
            LocalDate.of(1990, 3, 4),
            new BigDecimal("1234.500"),
            (1L << 53) + 1,
            0.1,
            new Address("Köln", 3),
            OffsetDateTime.parse("2030-01-01T10:00:00.123456789+05:30"),
            ZonedDateTime.parse("2030-10-27T02:30+01:00[Europe/Berlin]"),
            new LinkedHashSet<>(List.of("z", "a", "m")),
            "\"\\\n\0 😀 \uD83D half",
            5L,
            Map.of("when", LocalDate.EPOCH),
            Map.of(Plan.BUSINESS, 2));
    assertThat(roundTrips(format(Everything.class).build(), data))
        .containsOnly(data)
        .allSatisfy(back -> assertThat(back.ordered()).containsExactly("z", "a", "m"));
  }

  @Test
  void aBeanComesBackEqualWithoutItsComputedGetters() {
    Bean bean = new Bean();
    bean.getAddresses().add(new Address("Rome", 1));
    assertThat(roundTrips(format(Bean.class).build(), bean))
        .allSatisfy(back -> assertThat(back).usingRecursiveComparison().isEqualTo(bean));
  }

  @Test
  void mapDataKeepsEveryValuesType() {
    List<Object> values =
        Arrays.asList(
            null,
            "text",
            true,
            1,
            1L,
            (short) 1,
            (byte) 1,
            'c',
            1.5f,
            12345678.0,
            Double.NaN,
            new BigDecimal("1.50"),
            new BigDecimal("1E+3"),
            BigInteger.ONE,
            new BigInteger("9".repeat(2000)),
            LocalDate.EPOCH,
            Instant.EPOCH,
            Duration.ofNanos(1),
            new UUID(1, 2),
            Plan.BUSINESS,
            new Address("Oslo", 2),
            new Upload("id", "a.pdf", "application/pdf", 3),
            Set.of(2L),
            Map.of(),
            Map.of("$long", 5),
            Map.of(1, List.of(LocalDate.EPOCH)),
            Map.of("@class", "java.io.File"));
    Map<String, Object> data = new HashMap<>(Map.of("list", values, "$date", "not a tag"));
    values.forEach(value -> data.put("field" + data.size(), value));
    assertThat(
            roundTrips(
                mapFormat().type("plan", Plan.class).type("address", Address.class).build(), data))
        .containsOnly(data);
  }

  @Test
  void aTypeWithoutANameIsNeitherWrittenNorLoaded() {
    DraftFormat<Map<String, Object>> format = mapFormat().build();
    assertThatThrownBy(() -> write(format, Map.of("plan", Plan.FREE)))
        .hasMessageContaining("Plan")
        .hasMessageContaining("DraftFormat.Builder.type");

    String document = write(format, Map.of("x", 1L)).replace("$long", "$java.lang.Long");
    assertThatThrownBy(() -> format.read(KEY, document))
        .hasMessageContaining("\"$java.lang.Long\" is unknown");
  }

  @Test
  void theApplicationsMapperWritesTheData() {
    JsonMapper own =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
    DraftFormat<Checkout> format = format(Checkout.class).mapper(own).build();
    Checkout data = new Checkout(new Card("4242"), new Upload("u1", "id.png", "image/png", 9));
    assertThat(write(format, data)).contains("last_digits", "\"uploads\":[\"u1\"]");
    assertThat(roundTrips(format, data)).containsOnly(data);
  }

  @Test
  void dataThatCouldNotBeReadBackIsNotWritten() {
    Checkout data = new Checkout(new Card("4242"), null);
    assertThatThrownBy(() -> write(format(Checkout.class).build(), data))
        .hasMessageContaining("Payment")
        .hasMessageContaining("DraftFormat.Builder.mapper");
  }

  @Test
  @Timeout(20)
  void writingStopsAtTheSizeLimit() {
    Map<String, Object> tenGigabytes =
        Map.of("rows", Collections.nCopies(10_000, "x".repeat(1 << 20)));
    assertThatThrownBy(() -> write(mapFormat().build(), tenGigabytes))
        .isInstanceOf(DraftTooLargeException.class)
        .hasMessageEndingWith("larger than the limit of 1048576 bytes");
  }

  @Test
  void theSizeLimitCountsBytesBothWays() {
    Map<String, Object> data = Map.of("text", "é".repeat(500));
    String document = write(mapFormat().build(), data);
    int size = document.getBytes(UTF_8).length;
    assertThat(roundTrips(mapFormat().maxBytes(size).build(), data)).containsOnly(data);

    DraftFormat<Map<String, Object>> smaller = mapFormat().maxBytes(size - 1).build();
    assertThatThrownBy(() -> write(smaller, data)).isInstanceOf(DraftTooLargeException.class);
    assertThatThrownBy(() -> smaller.read(KEY, document))
        .hasMessageContaining("larger than the limit");
  }

  @Test
  void deepNestingIsRefusedBothWays() {
    DraftFormat<Map<String, Object>> format = mapFormat().build();
    Object nested = "x";
    for (int depth = 3; depth < 64; depth++) {
      nested = List.of(nested);
    }
    Map<String, Object> deepest = Map.of("deep", nested);
    Map<String, Object> deeper = Map.of("deep", List.of(nested));
    assertThat(roundTrips(format, deepest)).containsOnly(deepest);
    assertThatThrownBy(() -> write(format, deeper))
        .isInstanceOf(DraftTooLargeException.class)
        .hasMessageContaining("deeper than 64");

    String document = write(format, Map.of("deep", "x")).replace("\"x\"", "[".repeat(100_000));
    assertThatThrownBy(() -> format.read(KEY, document)).hasMessageContaining("deeper than 64");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format":1        | "format":2           | a newer WizardKit wrote it
          "format":1        | "format":0           | "format" must be a whole number
          "version":1       | "version":7          | version 7 of the wizard wrote it
          "wizard":"w"      | "wizard":"other"     | not a draft of wizard "w"
          "status":"ACTIVE" | "status":"active"    | "/status" must be one of [ACTIVE,
          "path":["a"]      | "path":["gone"]      | step "gone", which is gone
          "path":["a"]      | "path":[]            | no open step
          "runKey"          | "other"              | has no "runKey"
          "entered":        | "entered":"x","was": | "/visits/0/entered" must be a time
          "floor":2         | "floor":2.5          | field "floor" is not a valid int
          "floor":2         | "floor":99999999999  | field "floor"
          "floor":2         | "storey":2           | field "storey", which the data type lacks
          "floor":2         | "floor":2,,          | not valid JSON
          """)
  void damageIsNamed(String original, String damaged, String message) {
    DraftFormat<Address> format = format(Address.class).build();
    String document = write(format, new Address("Oslo", 2)).replace(original, damaged);
    assertThatThrownBy(() -> format.read(KEY, document))
        .isInstanceOf(UnreadableDraftException.class)
        .hasMessageContaining(message);
  }

  @Test
  void noCutOffDocumentIsTakenForADraft() {
    DraftFormat<Map<String, Object>> format = mapFormat().build();
    String document = write(format, Map.of("list", List.of(1L, Map.of("a", "b"))));
    for (int length = 0; length < document.length(); length++) {
      String cut = document.substring(0, length);
      assertThatThrownBy(() -> format.read(KEY, cut)).isInstanceOf(UnreadableDraftException.class);
    }
  }
}
