package dev.wizardkit.examples.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.core.Outcome;
import dev.wizardkit.core.Wizard;
import dev.wizardkit.core.WizardDefinition;
import dev.wizardkit.forms.binding.Binder;
import dev.wizardkit.forms.binding.BoundWizard;
import dev.wizardkit.forms.binding.FieldKind;
import dev.wizardkit.forms.binding.FormField;
import dev.wizardkit.forms.drafts.DraftFormat;
import dev.wizardkit.forms.drafts.WizardSessions;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.drafts.store.DraftStore;
import dev.wizardkit.forms.web.WebRequest;
import dev.wizardkit.forms.web.WebResponse;
import dev.wizardkit.forms.web.WizardHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Puts every model through binding, plain code, stored drafts, JSON and pages. */
class ModelsTest {
  private static final String ALL = "dev.wizardkit.examples.models.Model#all";
  private static final DraftKey KEY = new DraftKey(DraftKey.DEFAULT_TENANT, "model", "1");
  private static final Pattern HIDDEN =
      Pattern.compile("type=\"hidden\" name=\"([^\"]*)\" value=\"([^\"]*)\"");

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void isDescribedTypedValidatedSavedRestoredAndCompleted(Model<T> model) {
    List<T> delivered = new ArrayList<>();
    WizardDefinition<T> definition = model.definition(delivered::add);
    DraftFormat<T> format = DraftFormat.of(definition);
    Binder.standard().check(definition);
    format.check();
    Wizard<T> wizard = restored(format, Wizard.start(definition, model.initialData()));
    BoundWizard form = Binder.standard().bind(wizard);
    assertThat(texts(form).keySet()).isEqualTo(model.typed().keySet());
    assertThat(form.step().field(model.requiredPath()).orElseThrow().description().required())
        .isTrue();

    form.applyForm("a", posted(withoutRequired(model)));
    assertThat(wizard.navigation().goNext().join())
        .isInstanceOfSatisfying(
            Outcome.Invalid.class,
            invalid -> assertThat(invalid.errors()).containsOnlyKeys(model.requiredPath()));

    assertThat(form.applyForm("a", posted(model.typed()))).isInstanceOf(Outcome.Stayed.class);
    Wizard<T> resumed = restored(format, wizard);
    assertThat(texts(Binder.standard().bind(resumed))).isEqualTo(model.typed());
    assertThat(resumed.navigation().goNext().join()).isInstanceOf(Outcome.Completed.class);
    assertThat(delivered).singleElement().satisfies(model.check());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void isFilledFieldByFieldInPlainCode(Model<T> model) {
    List<T> delivered = new ArrayList<>();
    WizardDefinition<T> definition = model.definition(delivered::add);
    T start = model.initialData();
    BoundWizard typed = Binder.standard().bind(Wizard.start(definition, start), Locale.UK);
    Map<String, String> before = texts(typed);
    typed.applyValues("a", model.typed());

    Wizard<T> wizard = Wizard.start(definition, start);
    model
        .typed()
        .keySet()
        .forEach(
            path ->
                wizard.actions().updateField(path, typed.step().field(path).orElseThrow().value()));

    assertThat(wizard.navigation().goNext().join()).isInstanceOf(Outcome.Completed.class);
    assertThat(delivered).singleElement().satisfies(model.check());
    assertThat(texts(Binder.standard().bind(Wizard.start(definition, start), Locale.UK)))
        .as("the caller's own data")
        .isEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void isFilledThroughJson(Model<T> model) throws IOException {
    List<T> delivered = new ArrayList<>();
    Visitor visitor = new Visitor(handler(model, delivered)::api);
    String url = visitor.json("", Map.of()).headers().get("Location").substring("/m".length());

    for (Map<String, String> values : List.of(withoutRequired(model), model.typed())) {
      JsonNode revision =
          JsonMapper.shared()
              .readTree(visitor.send(WebRequest.builder("GET", "/m", url)).body())
              .get("revision");
      WebResponse reply =
          visitor.json(url, Map.of("revision", revision, "action", "next", "values", values));
      assertThat(reply.status()).isEqualTo(values.equals(model.typed()) ? 200 : 422);
    }
    assertThat(delivered).singleElement().satisfies(model.check());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  <T> void isFilledOnAPage(Model<T> model) throws IOException {
    List<T> delivered = new ArrayList<>();
    Visitor visitor = new Visitor(handler(model, delivered)::pages);
    String page = visitor.page(WebRequest.builder("GET", "/m", ""));

    for (Map<String, String> values : List.of(withoutRequired(model), model.typed())) {
      assertThat(delivered).isEmpty();
      assertThat(page)
          .contains(values.keySet().stream().map(path -> "name=\"" + path + "\"").toList());
      Map<String, List<String>> fields = posted(values);
      HIDDEN
          .matcher(page)
          .results()
          .forEach(each -> fields.put(each.group(1), List.of(each.group(2))));
      fields.put("_action", List.of("next"));
      String url = page.replaceFirst("(?s).*id=\"wk-form\"[^>]* action=\"([^\"]*)\".*", "$1");
      page = visitor.page(request("POST", url).form(fields));
    }
    assertThat(delivered).singleElement().satisfies(model.check());
  }

  private static <T> WizardHandler handler(Model<T> model, List<T> delivered) {
    DraftFormat<T> format = DraftFormat.of(model.definition(delivered::add));
    return WizardHandler.builder(WizardSessions.builder(format, DraftStore.inMemory()).build())
        .initialData(actor -> model.initialData())
        .languages(Locale.UK)
        .build();
  }

  private static WebRequest.Builder request(String method, String url) {
    URI parts = URI.create(url.replace("&amp;", "&").replace("&#61;", "=").replace("&#x3D;", "="));
    return WebRequest.builder(method, "/m", parts.getPath().substring("/m".length()))
        .query(parts.getRawQuery());
  }

  private record Visitor(Function<WebRequest, WebResponse> server) {
    WebResponse send(WebRequest.Builder request) {
      return server.apply(
          request
              .user("ada")
              .header("Host", "localhost")
              .header("Sec-Fetch-Site", "same-origin")
              .build());
    }

    WebResponse json(String path, Map<String, Object> body) {
      return send(
          WebRequest.builder("POST", "/m", path)
              .header("Content-Type", "application/json")
              .body(new ByteArrayInputStream(JsonMapper.shared().writeValueAsBytes(body))));
    }

    String page(WebRequest.Builder request) throws IOException {
      WebResponse reply = send(request);
      String next = reply.headers().get("Location");
      return next == null
          ? new String(reply.body().readAllBytes(), UTF_8)
          : page(request("GET", next));
    }
  }

  private static <T> Wizard<T> restored(DraftFormat<T> format, Wizard<T> wizard) {
    return Wizard.builder(format.definition(), format.definition().emptyData())
        .locale(Locale.UK)
        .restore(format.read(KEY, format.write(KEY, wizard.snapshot())));
  }

  private static Map<String, String> texts(BoundWizard form) {
    return form.step().allFields().stream()
        .filter(field -> field.kind() != FieldKind.GROUP && field.kind() != FieldKind.ROWS)
        .collect(Collectors.toMap(FormField::path, FormField::text));
  }

  private static Map<String, String> withoutRequired(Model<?> model) {
    Map<String, String> texts = new HashMap<>(model.typed());
    texts.put(model.requiredPath(), "");
    return texts;
  }

  private static Map<String, List<String>> posted(Map<String, String> texts) {
    Map<String, List<String>> fields = new HashMap<>();
    texts.forEach((path, text) -> fields.put(path, List.of(text)));
    return fields;
  }
}
