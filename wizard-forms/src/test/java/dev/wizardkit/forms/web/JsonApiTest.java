package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.wizardkit.forms.web.Client.Attachment;
import dev.wizardkit.forms.web.Client.Reply;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The JSON API. Bodies are written with single quotes. */
class JsonApiTest extends Served {
  private String url;
  private Reply last;

  @BeforeEach
  void create() {
    last = client.json("/app/api/trip", "{}");
    url = last.header("Location");
  }

  private long revision() {
    return client.get(url).json().get("revision").asLong();
  }

  private Reply act(String action, String more) {
    String body =
        ("{'revision':" + revision() + ",'action':'" + action + "'" + more + "}")
            .replace('\'', '"');
    last = client.json(url, body);
    if (last.status == 200) {
      OpenApiCheck.assertIsCommand(body);
    }
    return last;
  }

  private Reply next(String values) {
    return act("next", ",'values':{" + values + "}");
  }

  private String at(String pointer) {
    return last.json().at(pointer).toString().replace('"', '\'');
  }

  private void goToPapers() {
    next("'name':'Ada'");
    next("'plan':'FREE'");
    next("");
  }

  private boolean fitsSchema(String values) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(last.json().at("/step/schema"))
        .validate(JsonMapper.shared().readTree(values.replace('\'', '"')))
        .isEmpty();
  }

  @Test
  void aRunIsCreatedAnsweredAndCompletedOnce() {
    assertThat(last.status).isEqualTo(201);
    assertThat(url).isEqualTo("/app/api/trip/" + last.json().get("id").asString());
    assertThat(next("'role':'admin'").status).isEqualTo(422);
    assertThat(at("/validation"))
        .isEqualTo("{'isValid':false,'errors':{'name':['must not be blank']}}");
    goToPapers();
    assertThat(act("skip", "").status).isEqualTo(200);
    assertThat(next("'password':'s3cret'").body).contains("••••").doesNotContain("s3cret");
    assertThat(last.json().at("/state/data").propertyNames())
        .contains("name")
        .doesNotContain("role", "password");
    assertThat(act("finish", "").status).isEqualTo(200);
    assertThat(at("/state/isCompleted")).isEqualTo("true");
    assertThat(act("finish", "").status).isEqualTo(409);
    assertThat(at("/state/isCompleted")).isEqualTo("true");
    assertThat(trips.completed).singleElement().extracting(Trips.Trip::role).isNull();
  }

  @Test
  void aStringWithTwoReadingsIsAskedAbout() {
    client.headers.put("Accept-Language", "nl-NL");
    assertThat(act("save", ",'values':{'budget':'1,250'}").body).contains("“1.25” or “1250”");
  }

  @Test
  void stringsAreTypedTextNumbersAreExactAndAnAbsentFieldStays() {
    client.headers.put("Accept-Language", "de");
    act("save", ",'values':{'name':'Ada','budget':'1.234,50','date':'4.3.1990'}");
    assertThat(last.body).contains("\"budget\":1234.50", "\"date\":\"1990-03-04\"");
    act("save", ",'values':{'budget':1.230,'reference':9007199254740993,'date':'2001-02-03'}");
    assertThat(client.get(url).body)
        .contains("\"name\":\"Ada\"", "\"budget\":1.230", "9007199254740993", "2001-02-03");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'xx'", "1e999999999", "1e-999999999", "[1]", "{'a':1}", "true"})
  void whatIsNoNumberIsAFieldError(String budget) {
    assertThat(act("save", ",'values':{'name':'Ada','budget':" + budget + "}").status)
        .isEqualTo(422);
    assertThat(last.json().at("/validation/errors").propertyNames()).containsExactly("budget");
    assertThat(data().name()).isEqualTo("Ada");
  }

  @Test
  void aStaleRevisionOrARefusedMoveGivesTheCurrentView() {
    assertThat(act("back", "").status).isEqualTo(409);
    assertThat(act("send", ",'event':'paid'").status).isEqualTo(409);
    assertThat(at("/refusal")).isEqualTo("'UNKNOWN_EVENT'");
    next("'name':'Ada'");
    last = client.json(url, "{\"revision\":1,\"action\":\"next\",\"values\":{\"plan\":\"FREE\"}}");
    assertThat(last.status).isEqualTo(409);
    assertThat(at("/refusal") + at("/state/currentStepId")).isEqualTo("'STALE''plan'");
    assertThat(data().plan()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void bodiesAreReadInAnyUnicodeEncoding(String charset, boolean marked) {
    String body =
        (marked ? "\ufeff" : "")
            + "{\"revision\":1,\"action\":\"save\",\"values\":{\"name\":\"Zoë\"}}";
    client.send(
        "POST",
        url,
        "application/json; charset=utf-8",
        BodyPublishers.ofString(body, Charset.forName(charset)));
    assertThat(data().name()).isEqualTo("Zoë");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'values':{'password':s3cret}} | line 1",
        "[] | JSON object",
        "{'action':'next'} | revision",
        "{'revision':1,'action':'check'} | next, back",
        "{'revision':1,'action':'goto'} | target",
        "{'revision':1,'action':'next','name':'Ada'} | Answers go in",
        "{'revision':1,'revision':2} | twice",
        "{'revision':1,'action':'next','values':[]} | JSON object",
        "{} {} | not valid JSON",
        "{'revision':1e99999999999} | ."
      })
  void aMalformedBodyGetsAProblemThatNamesTheCause(String body, String cause) {
    Reply reply = client.json(url, body.replace('\'', '"'));
    assertThat(reply.status).isEqualTo(400);
    assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(reply.json().get("detail").asString()).contains(cause).doesNotContain("s3cret");
  }

  @Test
  void draftsAreListedDeletedAndExpireForTheirOwnerAlone() {
    Client other = new Client(host.origin());
    assertThat(other.get(url).body)
        .isEqualTo(client.get("/app/api/trip/unknown").body)
        .contains("404");
    assertThat(other.send("DELETE", url, null, BodyPublishers.noBody()).status).isEqualTo(404);
    assertThat(other.get("/app/api/trip").json().get("drafts")).isEmpty();
    assertThat(client.get("/app/api/trip").json().get("drafts")).hasSize(1);
    String second = client.json("/app/api/trip", "{}").header("Location");
    assertThat(client.send("DELETE", second, null, BodyPublishers.noBody()).status).isEqualTo(204);
    trips.clock.advance(Duration.ofDays(31));
    assertThat(client.get(url).status).isEqualTo(410);
  }

  @Test
  void aFailedMoveTellsTheRevisionToRetryWith() {
    goToPapers();
    act("skip", "");
    next("'password':'x'");
    trips.beforeCompletion =
        () -> {
          throw new IllegalStateException("down");
        };
    assertThat(act("finish", "").status).isEqualTo(503);
    assertThat(last.json().get("revision").asLong()).isEqualTo(revision());
  }

  @Test
  void theSchemaAgreesWithTheServer() {
    assertThat(fitsSchema("{'name':'Ada','budget':1.25,'nights':null}")).isTrue();
    assertThat(
            List.of("{}", "{'name':''}", "{'name':'A','budget':-1}", "{'name':'A','nights':1.5}"))
        .allSatisfy(
            values -> {
              assertThat(fitsSchema(values)).isFalse();
              assertThat(act("validate", ",'values':" + values).status).isEqualTo(422);
              act("save", ",'values':{'name':null,'budget':null,'nights':null}");
            });
    assertThat(act("validate", ",'values':{'name':'A','budget':1.255}").status).isEqualTo(422);
    next("'name':'Ada','budget':null");
    assertThat(fitsSchema("{'plan':'FREE','extras':['DOG']}")).isTrue();
    assertThat(fitsSchema("{'plan':'GOLD'}")).isFalse();
    next("'plan':'FREE'");
    assertThat(fitsSchema("{'guests':[{'name':'Al','age':3}]}")).isTrue();
    assertThat(fitsSchema("{'guests':[{'name':'Al'}]}")).isFalse();
  }

  @Test
  void rowsAreAddedAndRemoved() {
    goToPapers();
    act("goto", ",'target':'guests'");
    act("addRow", ",'target':'guests','values':{'guests':[{'name':'Al','age':3}]}");
    act("removeRow", ",'target':'guests[0]','values':{'guests[1].name':'Bo'}");
    assertThat(at("/state/data/guests")).isEqualTo("[{'name':'Bo','age':null}]");
  }

  @Test
  void filesAreUploadedRefusedDownloadedAndRemoved() {
    goToPapers();
    Function<Attachment, Reply> upload =
        file ->
            client.multipart(url + "/files", List.of(Map.entry("revision", "" + revision())), file);
    assertThat(upload.apply(new Attachment("photos", "big.png", "image/png", 1001)).status)
        .isEqualTo(422);
    assertThat(upload.apply(new Attachment("name", "a.png", "image/png", 1)).status).isEqualTo(400);
    last = upload.apply(new Attachment("photos", "a.png", "image/png", 3));
    String id = last.json().at("/state/data/photos/0/id").asString();
    assertThat(client.get(url + "/files/" + id).body).hasSize(3);

    act("save", ",'values':{'passport':" + at("/state/data/photos/0") + "}");
    assertThat(data().passport()).isNull();
    assertThat(act("removeFile", ",'target':'" + id + "'").status).isEqualTo(200);
    assertThat(client.get(url + "/files/" + id).status).isEqualTo(404);
  }
}
