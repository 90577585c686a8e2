package dev.wizardkit.forms.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.web.internal.body.FormBody;
import dev.wizardkit.forms.web.internal.control.FieldModel;
import dev.wizardkit.forms.web.internal.http.Urls;
import java.io.IOException;
import java.net.CookieManager;
import java.net.CookieStore;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One visitor, who keeps cookies and follows redirects as a browser without scripts does. */
final class Client {
  private static final Pattern HIDDEN =
      Pattern.compile("type=\"hidden\" name=\"([^\"]*)\" value=\"([^\"]*)\"");

  private static final Pattern API = Pattern.compile(".*?/api/[^/]+(.*)");

  final Map<String, String> headers = new HashMap<>();
  final CookieStore cookies = new CookieManager().getCookieStore();
  private final String origin;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager(cookies, null))
          .followRedirects(HttpClient.Redirect.ALWAYS)
          .build();

  Client(String origin) {
    this.origin = origin;
  }

  record Attachment(String field, String name, String type, BodyPublisher content) {
    Attachment(String field, String name, String type, int size) {
      this(field, name, type, BodyPublishers.ofByteArray(new byte[size]));
    }
  }

  Reply start() {
    return get("/app/trip");
  }

  Reply get(String path) {
    return send("GET", path, null, BodyPublishers.noBody());
  }

  Reply form(String path, String body) {
    return send("POST", path, FormBody.URL_ENCODED, BodyPublishers.ofString(body));
  }

  Reply json(String path, String body) {
    return send("POST", path, "application/json", BodyPublishers.ofString(body));
  }

  Reply send(String method, String path, String type, BodyPublisher body) {
    Reply reply =
        new Reply(exchange(method, path, type, body, HttpResponse.BodyHandlers.ofString()));
    Matcher api = API.matcher(reply.response.uri().getRawPath());
    if (api.matches() && !method.equals("HEAD")) {
      OpenApiCheck.assertConforms(
          method, api.group(1), reply.status, reply.header("Content-Type"), reply.body);
    }
    return reply;
  }

  <B> HttpResponse<B> exchange(
      String method,
      String path,
      String type,
      BodyPublisher body,
      HttpResponse.BodyHandler<B> into) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(origin + path)).method(method, body);
    headers.forEach(request::header);
    if (type != null) {
      request.header("Content-Type", type);
    }
    try {
      return http.send(request.build(), into);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Reply multipart(String path, List<Map.Entry<String, String>> fields, Attachment... files) {
    List<BodyPublisher> parts = new ArrayList<>();
    String head = "--XyZ\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
    for (var field : fields) {
      parts.add(
          BodyPublishers.ofString(head.formatted(field.getKey(), "") + field.getValue() + "\r\n"));
    }
    for (Attachment file : files) {
      String more = "; filename=\"" + file.name() + "\"\r\nContent-Type: " + file.type();
      parts.add(BodyPublishers.ofString(head.formatted(file.field(), more)));
      parts.add(file.content());
      parts.add(BodyPublishers.ofString("\r\n"));
    }
    parts.add(BodyPublishers.ofString("--XyZ--\r\n"));
    return send(
        "POST",
        path,
        "multipart/form-data; boundary=XyZ",
        BodyPublishers.concat(parts.toArray(BodyPublisher[]::new)));
  }

  final class Reply {
    final HttpResponse<String> response;
    final int status;
    final String body;

    Reply(HttpResponse<String> response) {
      this.response = response;
      this.status = response.statusCode();
      this.body = response.body();
    }

    String path() {
      return response.uri().toString().substring(origin.length());
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse(null);
    }

    JsonNode json() {
      return JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build()
          .readTree(body);
    }

    String find(String regex) {
      Matcher match = Pattern.compile(regex).matcher(body);
      assertThat(match.find()).as("%s in %s", regex, body.replaceAll("\\s+", " ")).isTrue();
      return unescape(match.group(1));
    }

    String heading() {
      return find("<h1[^>]*>(.*?)</h1>").replaceAll("</?label[^>]*>", "");
    }

    String value(String name) {
      return find("name=\"" + Pattern.quote(name) + "\" type=\"\\w+\" value=\"([^\"]*)\"");
    }

    String errors(String name) {
      return find("id=\"" + FieldModel.id(name) + "/error\"[^>]*>(.*?)</div>")
          .replaceAll("</?p>", "");
    }

    boolean isTicked(String name) {
      return find("(name=\"" + name + "\" type=\"checkbox\"[^>]*)").contains(" checked");
    }

    String formUrl() {
      return find("<form id=\"wk-form\"[^>]* action=\"([^\"]*)\"");
    }

    /** Presses a button, with names and texts in turn. */
    Reply press(String action, String... typed) {
      return pressAt(formUrl(), action, typed);
    }

    Reply pressAt(String url, String action, String... typed) {
      String form =
          fields(action, typed).stream()
              .map(field -> Urls.encode(field.getKey()) + "=" + Urls.encode(field.getValue()))
              .collect(Collectors.joining("&"));
      return send("POST", url, FormBody.URL_ENCODED, BodyPublishers.ofString(form));
    }

    Reply attach(String action, Attachment... files) {
      return multipart(formUrl(), fields(action), files);
    }

    /** Goes on with valid answers until a page has this heading. */
    Reply until(String heading) {
      Reply page = this;
      for (int steps = 0; steps < 6 && !page.heading().equals(heading); steps++) {
        page = page.press("next", "name", "Ada", "plan", "FREE", "password", " s3cret ");
      }
      assertThat(page.heading()).isEqualTo(heading);
      return page;
    }

    private List<Map.Entry<String, String>> fields(String action, String... typed) {
      List<Map.Entry<String, String>> fields = new ArrayList<>();
      HIDDEN
          .matcher(body)
          .results()
          .forEach(each -> fields.add(Map.entry(unescape(each.group(1)), unescape(each.group(2)))));
      for (int i = 0; i < typed.length; i += 2) {
        fields.add(Map.entry(typed[i], typed[i + 1]));
      }
      fields.add(Map.entry(Page.ACTION, action));
      return fields;
    }
  }

  private static String unescape(String html) {
    return html.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&amp;", "&");
  }
}
