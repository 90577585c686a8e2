package dev.wizardkit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One user's journey over HTTP, each request to the next node. Throws on any error, and if an
 * answer lacks something that was typed before.
 */
final class ServedJourney {
  enum Kind {
    CREATE,
    STEP,
    FINISH
  }

  record Request(Kind kind, long nanos, int statements) {}

  private final List<String> nodes;
  private final List<Request> requests = new ArrayList<>();
  private final Map<String, String> typed = new HashMap<>();
  private final String user = UUID.randomUUID().toString();
  private String cookie = "";
  private JsonNode view = JsonMapper.shared().createObjectNode();

  private ServedJourney(List<String> nodes) {
    this.nodes = nodes;
  }

  static List<Request> run(List<String> nodes) throws IOException {
    ServedJourney journey = toThirdStep(nodes);
    journey.act("next", "e", "f");
    journey.act("back", "g", "h");
    journey.act("next");
    journey.act("next");
    journey.act("finish", "i", "j");
    Contender.require(journey.view.at("/state/isCompleted").booleanValue(), "Not completed");
    return journey.requests;
  }

  static ServedJourney toThirdStep(List<String> nodes) throws IOException {
    ServedJourney journey = new ServedJourney(nodes);
    journey.post(Kind.CREATE, "", Map.of());
    journey.act("next", "a", "b");
    journey.act("next", "c", "d");
    return journey;
  }

  private void act(String action, String... fields) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String field : fields) {
      values.put(field, field.equals("d") ? Form.TYPED.d() : field + user);
    }
    Kind kind = action.equals("finish") ? Kind.FINISH : Kind.STEP;
    post(
        kind,
        "/" + view.get("id").stringValue(),
        Map.of("revision", view.get("revision"), "action", action, "values", values));
    typed.putAll(values);
    if (kind == Kind.STEP) {
      typed.forEach(
          (field, text) ->
              Contender.require(
                  view.at("/state/data/" + field).asString("").equals(text), "An update was lost"));
    }
  }

  private void post(Kind kind, String path, Map<String, ?> body) throws IOException {
    byte[] json = JsonMapper.shared().writeValueAsBytes(body);
    URI url = URI.create(nodes.get(requests.size() % nodes.size()) + path);
    long start = System.nanoTime();
    HttpURLConnection http = (HttpURLConnection) url.toURL().openConnection();
    http.setDoOutput(true);
    http.setRequestProperty("Content-Type", "application/json");
    http.setRequestProperty("Accept", "application/json");
    http.setRequestProperty("Cookie", cookie);
    try (OutputStream out = http.getOutputStream()) {
      out.write(json);
    }
    try (InputStream in = http.getInputStream()) {
      String answer = new String(in.readAllBytes(), UTF_8);
      requests.add(
          new Request(
              kind, System.nanoTime() - start, http.getHeaderFieldInt(ServedNode.STATEMENTS, -1)));
      view = JsonMapper.shared().readTree(answer);
    }
    if (kind == Kind.CREATE) {
      cookie = http.getHeaderField("Set-Cookie").split(";", 2)[0];
    }
  }
}
