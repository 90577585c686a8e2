package dev.wizardkit.forms.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.wizardkit.core.Step;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.drafts.Actor;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.validation.BeanRules;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The schema, in an independent validator, beside the server. JSON has single quotes here. */
class JsonSchemaTest {
  record Line(@NotBlank String text, int count) {}

  record Home(@NotBlank String street) {}

  record Order(
      @NotBlank String name,
      @Digits(integer = 9, fraction = 2) BigDecimal amount,
      @Min(1) Integer nights,
      LocalDate date,
      @Size(min = 2, max = 5) String nick,
      @Pattern(regexp = "[a-z]{3}") String code,
      @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE) String word,
      @AssertTrue boolean agreed,
      boolean alone,
      @NotBlank String partner,
      String country,
      String region,
      List<@Valid Line> lines,
      @NotNull @Valid Home home) {}

  enum Box {
    SMALL,
    LARGE
  }

  record Parcel(Box box, boolean fragile, String carrier) {}

  record Row(String text, String unit) {}

  record Table(List<Row> rows) {}

  record Booking(LocalDate born, List<Box> boxes) {}

  private static final Map<String, String> BUNDLE =
      Map.of("born.style", "parts", "boxes.exclusive", "LARGE");
  private static final Binder BINDER =
      Binder.builder().messages((key, locale) -> BUNDLE.get(key)).build();

  private static final String VALID =
      "{'name':'Ada','agreed':true,'partner':'Bo','home':{'street':'Main'}}";

  private WizardSessions<?> sessions =
      WizardSessions.of(
          WizardDefinition.createLinearWizard("order", Order.class)
              .step(
                  "all",
                  s ->
                      s.fields(
                              "name", "amount", "nights", "date", "nick", "code", "word", "agreed",
                              "alone", "partner", "country", "region", "lines", "home")
                          .showWhen("partner", order -> !order.alone())
                          .options(
                              "region",
                              order ->
                                  order.country() == null
                                      ? List.of()
                                      : List.of(order.country() + "-1")))
              .validateEachStep(BeanRules.ofFields())
              .build(),
          DraftStore.inMemory());
  private String id = sessions.create(Actor.of("ada")).id();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'amount':0.07}",
        "{'amount':'1,234.50','nights':'3','date':'4 March 1990','agreed':'yes'}",
        "{'amount':null,'nick':null,'code':null,'region':null,'lines':null}",
        "{'amount':'','nick':'','code':'','region':''}",
        "{'name':12}",
        "{'nick':'😀'}",
        "{'nick':'abcde '}",
        "{'nick':'\\u00a0abcde'}",
        "{'nick':'ab\\r\\ncd'}",
        "{'code':' abc ','word':'ABC'}",
        "{'alone':true,'partner':null}",
        "{'country':'FR','region':'FR-1'}",
        "{'lines':[{'text':'a'}]}"
      })
  void whatTheServerAcceptsFits(String change) {
    JsonNode values = valid(change);
    assertThat(fits(values)).isTrue();
    JsonNode view = validate(values);
    assertThat(view.at("/validation/errors")).isEmpty();
    assertThat(fits(view.at("/state/data"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':null}",
        "{'nights':0}",
        "{'nick':'a'}",
        "{'nick':'abcdef'}",
        "{'code':'abcd'}",
        "{'agreed':false}",
        "{'lines':[{'count':1}]}",
        "{'home':{'street':''}}"
      })
  void whatIsSureToBeRefusedDoesNotFit(String change) {
    assertThat(fits(valid(change))).isFalse();
    assertThat(validate(valid(change)).at("/validation/errors")).isNotEmpty();
  }

  @Test
  void savedAnswersNeedNotBeSentAgainAndOptionsMayChangeWithTheRequest() {
    validate(valid("{'country':'FR','region':'FR-1'}"));
    JsonNode values = json("{'country':'DE','region':'DE-1'}");
    assertThat(fits(values)).isTrue();
    assertThat(validate(values).at("/validation/errors")).isEmpty();
  }

  @Test
  void nothingIsSaidThatValidatorsCannotCompileOrCompute() {
    assertThat(call("GET", "").at("/step/schema").toString())
        .contains("\"region\"")
        .doesNotContain("multipleOf", "\"enum\":[]");
  }

  @Test
  void optionsMayChangeWithAChoiceOrATickOnAStepThatIsStillBlank() {
    for (String change : List.of("'box':'LARGE'", "'fragile':true")) {
      boolean byBox = change.contains("box");
      use(
          Parcel.class,
          s ->
              s.fields("box", "fragile", "carrier")
                  .options(
                      "carrier",
                      p -> List.of((byBox ? p.box() == Box.LARGE : p.fragile()) ? "van" : "post")));
      assertBothAccept("{" + change + ",'carrier':'van'}");
    }
  }

  @Test
  void optionsThatRestOnNothingInTheStepAreInsistedOn() {
    use(Parcel.class, s -> s.fields("box", "carrier").options("carrier", p -> List.of("post")));
    assertThat(call("GET", "").at("/step/schema/properties/carrier/enum/0").asString())
        .isEqualTo("post");
    assertBothRefuse("{'carrier':'van'}");
  }

  @Test
  void annotationsThatNoValidatorEnforcesAreNotInsistedOn() {
    use(Order.class, s -> s.fields("name", "nights", "nick", "code", "agreed").required("word"));
    assertBothRefuse("{}");
    assertBothAccept("{'word':'a','nights':0,'nick':'abcdefg','code':'1','agreed':false}");
  }

  @Test
  void aRowWithRulesOfItsOwnBindsOnlyItsPlace() {
    use(Table.class, s -> s.fields("rows").options("rows[0].unit", table -> List.of("kg")));
    validate(json("{'rows':[{'text':'a'},{'text':'b'}]}"));
    assertThat(call("GET", "").at("/step/schema/properties/rows/prefixItems")).hasSize(1);
    assertBothAccept("{'rows':[{'unit':'kg'},{'unit':'any'}]}");
    assertBothRefuse("{'rows':[{'unit':'any'},{'unit':'kg'}]}");
  }

  @Test
  void aDateMayComeInPartsAndAnExclusiveOptionGoesAlone() {
    use(Booking.class, s -> s.fields("born", "boxes").required("born"));

    assertBothAccept("{'born.day':4,'born.month':3,'born.year':1990}");
    assertBothAccept("{'born':{'day':4,'month':'March','year':'1990'},'boxes':['LARGE','LARGE']}");
    assertBothAccept("{'born':'1990-03-04','boxes':'SMALL'}");
    assertBothRefuse("{'boxes':['SMALL','LARGE']}");
    JsonNode fields = validate(json("{'born':{'day':'04','year':1990}}")).at("/step/fields");
    assertThat(fields.at("/0/parts"))
        .contains(json("{'name':'month','label':'Month','text':'','invalid':true}"));
    assertThat(fields.at("/1/options/1/exclusive").asBoolean()).isTrue();
  }

  private <T> void use(Class<T> type, Consumer<Step.Builder<T>> step) {
    sessions =
        WizardSessions.of(
            WizardDefinition.createLinearWizard("other", type).step("all", step).build(),
            DraftStore.inMemory());
    id = sessions.create(Actor.of("ada")).id();
  }

  private void assertBothAccept(String values) {
    assertThat(fits(json(values))).as(values).isTrue();
    assertThat(validate(json(values)).at("/validation/errors")).isEmpty();
  }

  private void assertBothRefuse(String values) {
    assertThat(fits(json(values))).as(values).isFalse();
    assertThat(validate(json(values)).at("/validation/errors")).isNotEmpty();
  }

  private boolean fits(JsonNode values) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(call("GET", "").at("/step/schema"))
        .validate(values)
        .isEmpty();
  }

  private JsonNode validate(JsonNode values) {
    String body = "{\"revision\":%s,\"action\":\"validate\",\"values\":%s}";
    JsonNode view = call("POST", body.formatted(call("GET", "").get("revision"), values));
    assertThat(view.has("validation")).as("%s", view).isTrue();
    return view;
  }

  private JsonNode call(String method, String body) {
    WebRequest request =
        WebRequest.builder(method, "/api", "/" + id)
            .user("ada")
            .header("Content-Type", "application/json")
            .body(new ByteArrayInputStream(body.getBytes(UTF_8)))
            .build();
    return JsonMapper.shared()
        .readTree(WizardHandler.builder(sessions).binder(BINDER).build().api(request).body());
  }

  private static JsonNode valid(String change) {
    return json(VALID).asObject().setAll(json(change).asObject());
  }

  private static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text.replace('\'', '"'));
  }
}
